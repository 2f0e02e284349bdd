package waggle.editor.tool;

/** Where the window offers a tool. Every tool is in the command palette as well. */
public enum ToolLocation {
    /** On the toolbar and in the Tools menu. */
    TOOLBAR,
    TOOLS_MENU,
    ARRANGE_MENU
}
