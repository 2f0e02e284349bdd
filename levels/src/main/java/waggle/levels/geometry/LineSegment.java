package waggle.levels.geometry;

import java.util.List;
import java.util.stream.IntStream;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/**
 * A straight piece of a line. It also defines local coordinates: the distance along it from its start, and to its side.
 */
public record LineSegment(Point from, double length, double cos, double sin) {
    public static LineSegment of(Point from, Point to) {
        double length = from.distanceTo(to);
        return length == 0
                ? new LineSegment(from, 0, 1, 0)
                : new LineSegment(from, length, (to.x() - from.x()) / length, (to.y() - from.y()) / length);
    }

    /** The segments of a line. A single point gives one segment of zero length. */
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

    /** Whether the segment between two points touches a box that is grown by a fraction of the segment's length. */
    public static boolean crosses(Point from, Point to, Bounds box, double share) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double width = dx < 0 ? -dx : dx;
        double height = dy < 0 ? -dy : dy;
        // All of these values are doubled, which avoids dividing by two.
        double margin = 2 * share * (width + height);
        double across = box.right() - box.left() + margin;
        double down = box.bottom() - box.top() + margin;
        double offX = box.left() + box.right() - from.x() - to.x();
        double offY = box.top() + box.bottom() - from.y() - to.y();
        return Math.abs(offX) <= across + width
                && Math.abs(offY) <= down + height
                && Math.abs(offX * dy - offY * dx) <= across * height + down * width;
    }

    public Point at(double along, double side) {
        return from.plus(along * cos - side * sin, along * sin + side * cos);
    }

    /** A box in the segment's local coordinates that contains the given box on the board. */
    public Bounds localBounds(Bounds box) {
        double dx = box.centre().x() - from.x();
        double dy = box.centre().y() - from.y();
        return Bounds.around(
                dx * cos + dy * sin,
                dy * cos - dx * sin,
                (Math.abs(box.width() * cos) + Math.abs(box.height() * sin)) / 2,
                (Math.abs(box.width() * sin) + Math.abs(box.height() * cos)) / 2);
    }

    /** Whether the segment from {@code a} to {@code b} touches the segment from {@code c} to {@code d}. */
    public static boolean intersect(Point a, Point b, Point c, Point d) {
        return side(a, b, c) * side(a, b, d) <= 0
                && side(c, d, a) * side(c, d, b) <= 0
                && Bounds.around(List.of(a, b)).intersects(Bounds.around(List.of(c, d)));
    }

    /** 1 or -1 for the two sides of a line, and 0 for a point on it. */
    private static double side(Point from, Point to, Point point) {
        return Math.signum((point.x() - from.x()) * (to.y() - from.y()) - (point.y() - from.y()) * (to.x() - from.x()));
    }
}
