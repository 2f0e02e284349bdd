package waggle.editor.document;

/** A mark that keeps an object out of the designer's way. It belongs to the tab, and is neither saved nor undone. */
public enum ObjectFlag {
    /** The pointer passes over it. */
    LOCKED,
    /** It is not drawn either. */
    HIDDEN
}
