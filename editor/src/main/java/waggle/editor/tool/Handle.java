package waggle.editor.tool;

import java.util.function.Function;
import waggle.levels.model.Point;

/** A grip on the board that reshapes something when dragged. */
public final class Handle {
    /** What a handle does, which decides how it looks. */
    public enum Role {
        SIZE("Drag to resize."),
        TURN("Drag to rotate. Shift: steps of 15°."),
        POINT("Drag to move this point. Double-click to remove it."),
        LINK("Drag to another wormhole to link them. Shift: one way only."),
        AIM("Drag to aim the live flight. Further out is more power.");

        private final String hint;

        Role(String hint) {
            this.hint = hint;
        }
    }

    /** How far, on the screen, the box that holds a group's handles stands off the group. */
    public static final double GROUP_MARGIN = 9;

    private final Role role;
    private final Point at;
    private final Point stem;
    private final Function<PointerState, Gesture> grip;

    Handle(Role role, Point at, Function<PointerState, Gesture> grip) {
        this(role, at, at, grip);
    }

    Handle(Role role, Point at, Point stem, Function<PointerState, Gesture> grip) {
        this.role = role;
        this.at = at;
        this.stem = stem;
        this.grip = grip;
    }

    public Role role() {
        return role;
    }

    public Point at() {
        return at;
    }

    /** Where the line that holds it starts. */
    public Point stem() {
        return stem;
    }

    String hint() {
        return role.hint;
    }

    Gesture press(PointerState pointer) {
        return grip.apply(pointer);
    }
}
