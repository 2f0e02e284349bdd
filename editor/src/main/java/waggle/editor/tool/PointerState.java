package waggle.editor.tool;

import waggle.levels.model.Point;

/** The pointer's position in board pixels, the modifier keys that are held, and the click count. */
public record PointerState(Point at, boolean shift, boolean ctrl, boolean alt, int clicks) {
    /** A single click with no key held. */
    public static PointerState at(double x, double y) {
        return new PointerState(new Point(x, y), false, false, false, 1);
    }
}
