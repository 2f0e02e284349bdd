package waggle.editor.tool;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.document.Document;
import waggle.editor.operation.Selectables;
import waggle.levels.model.LevelObject;
import waggle.levels.model.RectangularObject;

/** Edits a text or a sign in place on the board. Typing is previewed, and the finished text becomes one undo step. */
public final class TextEditing {
    private static final String KEY = "text";

    private final Document document;
    private final ChangeNotifier changed = new ChangeNotifier();

    /** The id of the edited object, followed by those of its symmetric copies. It is empty while nothing is edited. */
    private List<String> ids = List.of();

    TextEditing(Document document) {
        this.document = document;
        // A switch of tabs or another edit discards the preview, so the typing ends too.
        document.committedChanged().listen(this::end);
    }

    public static boolean hasText(LevelObject object) {
        return object instanceof RectangularObject
                && object.descriptor().field(KEY).isPresent();
    }

    public ChangeNotifier changed() {
        return changed;
    }

    public Optional<RectangularObject> object() {
        return ids.isEmpty()
                ? Optional.empty()
                : Selectables.find(document.level(), ids.get(0)).map(RectangularObject.class::cast);
    }

    public String text() {
        return object().map(object -> (String) object.descriptor().get(object, KEY))
                .orElse("");
    }

    public void type(String text) {
        if (!ids.isEmpty()) {
            document.preview(
                    Selectables.change(document.committed(), Set.copyOf(ids), object -> object.with(KEY, text)));
            changed.fire();
        }
    }

    public void commit() {
        if (end()) {
            document.edit("Edit text", document.level());
        }
    }

    public void cancel() {
        if (end()) {
            document.cancelPreview();
        }
    }

    void begin(List<LevelObject> objects) {
        if (!objects.isEmpty()) {
            ids = objects.stream().map(LevelObject::id).toList();
            changed.fire();
        }
    }

    private boolean end() {
        boolean editing = !ids.isEmpty();
        if (editing) {
            ids = List.of();
            changed.fire();
        }
        return editing;
    }
}
