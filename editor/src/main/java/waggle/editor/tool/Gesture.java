package waggle.editor.tool;

/** What happens between a press and its release. */
public interface Gesture {
    Gesture NONE = pointer -> {};

    /** Called only once the pointer has moved too far for a click. */
    void drag(PointerState pointer);

    default void release(PointerState pointer, boolean dragged) {}
}
