package waggle.editor.tool;

import java.util.List;

/** A way to work on the board. Only the active tool gets the pointer's input. */
interface Tool {
    /** What the status bar says about it. */
    String hint();

    Gesture press(PointerState pointer);

    /** The pointer has moved with no button held. */
    default void hover(PointerState pointer) {}

    default List<Handle> handles() {
        return List.of();
    }

    /** Ends what takes several clicks, and says whether there was anything to end. */
    default boolean finish() {
        return false;
    }
}
