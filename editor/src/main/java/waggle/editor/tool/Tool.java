package waggle.editor.tool;

import java.util.List;

/** An editing tool. Only the active tool gets the pointer's input. */
public interface Tool {
    /** What the status bar says about it. */
    String hint();

    Gesture press(PointerState pointer);

    /** The pointer has moved with no button held. */
    default void hover(PointerState pointer) {}

    default List<Handle> handles() {
        return List.of();
    }

    /** What the bar over the board shows while this tool is in hand. With none, there is no bar. */
    default List<ToolOption> options() {
        return List.of();
    }

    /** Adds to the preview what does not depend on the pointer, after every input. */
    default void showPreview() {}

    /** Whether what it was chosen for is gone, so that it should be put down. */
    default boolean isObsolete() {
        return false;
    }

    /** Enter was pressed. */
    default void confirm() {
        finish();
    }

    /** Ends a placement of several clicks. Returns whether one was in progress. */
    default boolean finish() {
        return false;
    }
}
