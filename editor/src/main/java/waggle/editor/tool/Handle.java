package waggle.editor.tool;

import java.util.function.Function;
import waggle.levels.model.Point;

/** A grip on the board that reshapes something when dragged. */
public final class Handle {
    /** What a handle does, which decides how it looks. */
    public enum HandleType {
        RESIZE("Drag to resize."),
        ROTATE("Drag to rotate. Shift: steps of 15°."),
        POINT("Drag to move this point. Double-click to remove it."),
        LINK("Drag to another wormhole to link them. Shift: one way only."),
        AIM("Drag to aim the live flight. Further out is more power.");

        private final String hint;

        HandleType(String hint) {
            this.hint = hint;
        }
    }

    /** How far, on the screen, the box that holds a group's handles stands off the group. */
    public static final double GROUP_MARGIN = 9;

    private final HandleType type;
    private final Point at;
    private final Point lineStart;
    private final Function<PointerState, Gesture> onPress;

    Handle(HandleType type, Point at, Function<PointerState, Gesture> onPress) {
        this(type, at, at, onPress);
    }

    Handle(HandleType type, Point at, Point lineStart, Function<PointerState, Gesture> onPress) {
        this.type = type;
        this.at = at;
        this.lineStart = lineStart;
        this.onPress = onPress;
    }

    public HandleType type() {
        return type;
    }

    public Point at() {
        return at;
    }

    /** Where the line that holds it starts. */
    public Point lineStart() {
        return lineStart;
    }

    String hint() {
        return type.hint;
    }

    Gesture press(PointerState pointer) {
        return onPress.apply(pointer);
    }
}
