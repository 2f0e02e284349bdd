package waggle.editor.action;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adjacent actions of a menu: those between two separators, or those of one submenu. */
public final class ActionGroup {
    record Submenu(String id, String label) {}

    private final EditorMenu menu;
    private final @Nullable Submenu submenu;
    private final Runnable beforeRun;
    private final List<EditorAction> actions = new ArrayList<>();

    ActionGroup(EditorMenu menu, @Nullable Submenu submenu, Runnable beforeRun) {
        this.menu = menu;
        this.submenu = submenu;
        this.beforeRun = beforeRun;
    }

    /** Code and tests find the action by {@code id}, such as "file.save". {@code label} is only displayed. */
    public EditorAction add(String id, String label, Runnable body) {
        EditorAction action = new EditorAction(id, label, beforeRun, body);
        actions.add(action);
        return action;
    }

    EditorMenu menu() {
        return menu;
    }

    /** Empty when the actions are directly in the menu. */
    Optional<Submenu> submenu() {
        return Optional.ofNullable(submenu);
    }

    List<EditorAction> actions() {
        return actions;
    }
}
