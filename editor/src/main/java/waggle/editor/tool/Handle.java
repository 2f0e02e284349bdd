package waggle.editor.tool;

import java.util.function.Function;
import waggle.editor.operation.Selectables;
import waggle.levels.model.Kind;
import waggle.levels.model.Point;

/** A point on the canvas that is dragged to resize, rotate, link or aim. */
public final class Handle {
    /** What a handle does, which decides how it looks. */
    public enum HandleType {
        RESIZE("Drag to resize. Shift on a corner keeps the proportions."),
        ROTATE("Drag to rotate. Shift: steps of 15°."),
        POINT("Drag to move this point. Shift+click selects more. Double-click removes it."),
        SELECTED_POINT("Drag to move the selected points. Right-click to split or extend here."),
        LINK("Drag to another %s to link them. Shift: one way only."),
        WIRE("Drag to what this switch works, or to another switch. Shift: the other way round. Again: unwire."),
        AIM("Drag to aim the live flight. Further out is more power.");

        private final String hint;

        HandleType(String hint) {
            this.hint = hint;
        }
    }

    /** The gap, in screen pixels, between a group and the box that has its handles. */
    public static final double GROUP_MARGIN = 9;

    private final HandleType type;
    private final String hint;
    private final Point at;
    private final Point lineStart;
    private final Function<PointerState, Gesture> onPress;

    public Handle(HandleType type, Point at, Function<PointerState, Gesture> onPress) {
        this(type, at, at, onPress);
    }

    public Handle(HandleType type, Point at, Point lineStart, Function<PointerState, Gesture> onPress) {
        this(type, type.hint, at, lineStart, onPress);
    }

    private Handle(HandleType type, String hint, Point at, Point lineStart, Function<PointerState, Gesture> onPress) {
        this.hint = hint;
        this.type = type;
        this.at = at;
        this.lineStart = lineStart;
        this.onPress = onPress;
    }

    /** This handle, with a kind's name substituted for the {@code %s} in its hint. */
    public Handle forKind(Kind kind) {
        return new Handle(type, hint.formatted(Selectables.noun(kind)), at, lineStart, onPress);
    }

    public HandleType type() {
        return type;
    }

    public Point at() {
        return at;
    }

    /** The start of the line that is drawn to the handle. */
    public Point lineStart() {
        return lineStart;
    }

    public String hint() {
        return hint;
    }

    public Gesture press(PointerState pointer) {
        return onPress.apply(pointer);
    }
}
