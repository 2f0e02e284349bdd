package waggle.editor.context;

import java.util.List;
import java.util.Set;
import waggle.editor.document.Document;
import waggle.editor.document.ObjectFlag;
import waggle.editor.document.SelectionEdits;
import waggle.editor.file.Prompts;
import waggle.editor.operation.FreeNames;
import waggle.editor.operation.Groups;
import waggle.editor.operation.Selectables;
import waggle.levels.model.Level;

/** Makes, renames and dissolves groups, and locks and hides objects. */
public final class GroupService {
    private static final String FIRST_NAME = "Group 1";

    private final Document document;
    private final SelectionEdits edits;
    private final Prompts prompts;

    public GroupService(Document document, SelectionEdits edits, Prompts prompts) {
        this.document = document;
        this.edits = edits;
        this.prompts = prompts;
    }

    public boolean canGroup() {
        return edits.objects().size() > 1
                && Groups.exactly(document.level(), selectedIds()).isEmpty();
    }

    /** Groups do not nest. If the selection holds one whole group, the other objects join it. */
    public void group() {
        Level level = document.level();
        Set<String> ids = selectedIds();
        Set<String> taken = Groups.names(Groups.assign(level, ids, "").objects());
        List<String> whole = Groups.names(edits.objects()).stream()
                .filter(name -> !taken.contains(name))
                .toList();
        String name = whole.size() == 1 ? whole.get(0) : FreeNames.take(FIRST_NAME, taken);
        document.edit("Group " + Selectables.describe(edits.objects()), Groups.assign(level, ids, name));
    }

    public boolean canUngroup() {
        return !Groups.names(edits.objects()).isEmpty();
    }

    /** Takes the selected objects out of their groups. */
    public void ungroup() {
        document.edit(
                "Ungroup " + Selectables.describe(edits.objects()), Groups.assign(document.level(), selectedIds(), ""));
    }

    public boolean canRename() {
        return Groups.names(edits.objects()).size() == 1;
    }

    public void rename() {
        Groups.names(edits.objects()).stream().findAny().ifPresent(old -> askForName(old, "Its name:", old));
    }

    public void flagSelection(ObjectFlag flag) {
        document.setFlag(flag, selectedIds(), true);
    }

    public boolean hasFlagged() {
        return document.level().objects().stream().anyMatch(document::isFlagged);
    }

    public void clearFlags() {
        for (ObjectFlag flag : ObjectFlag.values()) {
            document.setFlag(flag, document.flagged(flag), false);
        }
    }

    private void askForName(String old, String label, String initial) {
        prompts.askText("Rename the group", label, initial, typed -> {
            Level level = document.level();
            String name = typed.strip();
            if (!name.equals(old) && !Groups.members(level, name).isEmpty()) {
                askForName(old, "Another group has that name. Choose a different one:", name);
            } else if (!name.isEmpty()) {
                document.edit("Rename group", Groups.assign(level, Selectables.ids(Groups.members(level, old)), name));
            }
        });
    }

    private Set<String> selectedIds() {
        return Selectables.ids(edits.objects());
    }
}
