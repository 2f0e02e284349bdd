package waggle.game.graphics;

import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/** A straight piece of a line, as a frame of its own: along it from its start, and to its side. */
public record LineSegment(Point from, double length, double cos, double sin) {
    public static LineSegment of(Point from, Point to) {
        double length = from.distanceTo(to);
        return length == 0
                ? new LineSegment(from, 0, 1, 0)
                : new LineSegment(from, length, (to.x() - from.x()) / length, (to.y() - from.y()) / length);
    }

    public static boolean mayCross(Point from, Point to, Bounds box) {
        return Math.max(from.x(), to.x()) >= box.left()
                && Math.min(from.x(), to.x()) <= box.right()
                && Math.max(from.y(), to.y()) >= box.top()
                && Math.min(from.y(), to.y()) <= box.bottom();
    }

    public Point at(double along, double side) {
        return from.plus(along * cos - side * sin, along * sin + side * cos);
    }

    /** A box in this frame that holds a box of the board. */
    public Bounds localBounds(Bounds box) {
        double dx = box.centre().x() - from.x();
        double dy = box.centre().y() - from.y();
        return Bounds.around(
                dx * cos + dy * sin,
                dy * cos - dx * sin,
                (Math.abs(box.width() * cos) + Math.abs(box.height() * sin)) / 2,
                (Math.abs(box.width() * sin) + Math.abs(box.height() * cos)) / 2);
    }
}
