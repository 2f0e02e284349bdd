package waggle.game.graphics;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.stream.IntStream;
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

    /** The segments of a line. A single point has one of no length. */
    public static List<LineSegment> along(List<Point> line) {
        return IntStream.range(Math.min(1, line.size() - 1), line.size())
                .mapToObj(i -> of(line.get(Math.max(0, i - 1)), line.get(i)))
                .toList();
    }

    public double distanceTo(double x, double y) {
        double along = (x - from.x()) * cos + (y - from.y()) * sin;
        double side = (y - from.y()) * cos - (x - from.x()) * sin;
        double beyond = along < 0 ? along : along > length ? along - length : 0;
        return Math.sqrt(beyond * beyond + side * side);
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

    /** From this frame to the board's. */
    public AffineTransform toBoard() {
        return new AffineTransform(cos, sin, -sin, cos, from.x(), from.y());
    }
}
