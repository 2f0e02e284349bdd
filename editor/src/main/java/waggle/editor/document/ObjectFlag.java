package waggle.editor.document;

/**
 * A flag that keeps an object out of the designer's way. It belongs to the tab, so it is not saved, and undo does not
 * affect it.
 */
public enum ObjectFlag {
    /** The object cannot be selected on the board. */
    LOCKED,
    /** The object is not drawn, and cannot be selected on the board. */
    HIDDEN
}
