package waggle.editor.action;

import java.util.ArrayList;
import java.util.List;

/** Actions that stand together in a menu, between two separators or in one submenu. */
public final class ActionGroup {
    private final String menu;
    private final String submenu;
    private final Runnable prepare;
    private final List<EditorAction> actions = new ArrayList<>();

    ActionGroup(String menu, String submenu, Runnable prepare) {
        this.menu = menu;
        this.submenu = submenu;
        this.prepare = prepare;
    }

    public EditorAction add(String label, Runnable body) {
        EditorAction action = new EditorAction(label, prepare, body);
        actions.add(action);
        return action;
    }

    String menu() {
        return menu;
    }

    /** Empty when the actions stand in the menu itself. */
    String submenu() {
        return submenu;
    }

    List<EditorAction> actions() {
        return actions;
    }
}
