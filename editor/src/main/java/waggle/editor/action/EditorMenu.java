package waggle.editor.action;

import java.util.Locale;

/** The menus of the menu bar. */
public enum EditorMenu {
    FILE("File"),
    EDIT("Edit"),
    ARRANGE("Arrange"),
    TOOLS("Tools"),
    VIEW("View"),
    LEVEL("Level"),
    PACK("Pack"),
    HELP("Help");

    private final String label;

    EditorMenu(String label) {
        this.label = label;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }
}
