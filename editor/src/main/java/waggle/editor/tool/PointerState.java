package waggle.editor.tool;

import waggle.levels.model.Point;

/** The pointer on the board, in the board's pixels, with the keys that are held. */
public record PointerState(Point at, boolean shift, boolean ctrl, boolean alt, int clicks) {
    /** A single click with no key held. */
    public static PointerState at(double x, double y) {
        return new PointerState(new Point(x, y), false, false, false, 1);
    }
}
