package waggle.editor.tool;

import java.util.List;

/** An editing tool. Only the active tool gets the pointer's input. */
public interface Tool {
    /** The help that the status bar shows while this tool is active. */
    String hint();

    Gesture press(PointerState pointer);

    /** Called when the pointer moves with no button held. */
    default void hover(PointerState pointer) {}

    default List<Handle> handles() {
        return List.of();
    }

    /** The controls of the options bar over the board. The bar is hidden if there are none. */
    default List<ToolOption> options() {
        return List.of();
    }

    /** Adds the parts of the preview that do not depend on the pointer. It is called after every input. */
    default void showPreview() {}

    /** Whether the thing that this tool was chosen for is gone. The select tool then becomes active. */
    default boolean isObsolete() {
        return false;
    }

    /** Called when Enter is pressed. */
    default void confirm() {
        finish();
    }

    /** Ends a placement of several clicks. Returns whether one was in progress. */
    default boolean finish() {
        return false;
    }
}
