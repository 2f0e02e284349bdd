package waggle.editor.operation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;
import waggle.levels.model.Polylines;

/** Makes the paths that objects are laid along, and the ellipses and rectangles that the line tool draws. */
public final class PathShapes {
    private static final int ARC_SEGMENTS = 720;
    private static final int OFFSET_SAMPLES = 600;

    /** A curve through this many points strays from a circle by less than 0.2% of its radius. */
    private static final int ELLIPSE_POINTS = 12;

    private PathShapes() {}

    /** The points of a closed curve that fills a box, clockwise from the top. */
    public static List<Point> ellipse(Bounds box) {
        return IntStream.range(0, ELLIPSE_POINTS)
                .mapToObj(i -> ObjectTransforms.rotated(new Point(0, -1), 360.0 * i / ELLIPSE_POINTS))
                .map(unit -> box.centre()
                        .plus(Math.rint(unit.x() * box.width() * 5) / 10, Math.rint(unit.y() * box.height() * 5) / 10))
                .map(ObjectTransforms::clamped)
                .toList();
    }

    /** A box's corners, clockwise from the top left. */
    public static List<Point> rectangle(Bounds box) {
        return Stream.of(
                        new Point(box.left(), box.top()),
                        new Point(box.right(), box.top()),
                        new Point(box.right(), box.bottom()),
                        new Point(box.left(), box.bottom()))
                .map(ObjectTransforms::clamped)
                .toList();
    }

    /** The arc that runs clockwise round a centre for {@code sweep} degrees. A whole turn gives a closed path. */
    public static MeasuredPath arc(Point centre, Point start, double sweep) {
        double first = ObjectTransforms.direction(centre, start);
        List<Point> points = new ArrayList<>(List.of(start));
        for (int i = 1; i <= ARC_SEGMENTS; i++) {
            points.add(
                    i == ARC_SEGMENTS && Math.abs(sweep) == 360
                            ? start
                            : ObjectTransforms.towards(
                                    centre, first + sweep * i / ARC_SEGMENTS, centre.distanceTo(start)));
        }
        return new MeasuredPath(points);
    }

    /** The arc between two points that turns clockwise by {@code sweep} degrees, which is less than a whole turn. */
    public static MeasuredPath arcBetween(Point from, Point to, double sweep) {
        if (sweep == 0) {
            return new MeasuredPath(List.of(from, to));
        }
        double radius = from.distanceTo(to) / 2 / Math.sin(Math.toRadians(sweep / 2));
        return arc(
                ObjectTransforms.towards(from, ObjectTransforms.direction(from, to) + 90 - sweep / 2, radius),
                from,
                sweep);
    }

    /** The path that runs beside another, to its right for a positive distance. */
    public static MeasuredPath beside(MeasuredPath path, double distance) {
        if (distance == 0) {
            return path;
        }
        List<Point> outline = Polylines.simplified(path.points(), 0.2);
        // Inside a corner the shifted points overlap and come too near to the path, so they are left out.
        Predicate<Point> isClear = point -> IntStream.range(1, outline.size())
                .allMatch(i -> Polylines.distanceToSegment(point, outline.get(i - 1), outline.get(i))
                        > Math.abs(distance) - 0.5);
        List<Point> points = path.spread(OFFSET_SAMPLES).stream()
                .map(along -> ObjectTransforms.towards(path.at(along), path.directionAt(along) + 90, distance))
                .filter(isClear)
                .collect(Collectors.toCollection(ArrayList::new));
        if (points.isEmpty()) {
            return path;
        } else if (path.isClosed()) {
            points.add(points.get(0));
        }
        return new MeasuredPath(points);
    }

    /** How far a point is to the right of a path: negative on its left. */
    public static double sideDistance(MeasuredPath path, Point point) {
        double along = Collections.min(
                path.spread(OFFSET_SAMPLES),
                Comparator.comparingDouble(at -> path.at(at).distanceTo(point)));
        Point nearest = path.at(along);
        return ObjectTransforms.rotated(point.plus(-nearest.x(), -nearest.y()), -path.directionAt(along))
                .y();
    }
}
