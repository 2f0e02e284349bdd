package waggle.editor.operation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waggle.editor.object.ObjectEditors;
import waggle.levels.model.Bounds;
import waggle.levels.model.Decoration;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Polylines;
import waggle.levels.model.RectangularObject;
import waggle.levels.model.RoundObject;

/** Positions, bounds and hit tests of objects. */
public final class ObjectGeometry {
    private ObjectGeometry() {}

    /** The points that an object is placed by: a line's points, or its centre. */
    public static List<Point> anchors(LevelObject object) {
        if (object instanceof PolylineObject line) {
            return line.points();
        } else if (object instanceof RectangularObject rectangle) {
            return List.of(new Point(rectangle.x(), rectangle.y()));
        }
        RoundObject round = (RoundObject) object;
        return List.of(round.centre());
    }

    public static Point origin(LevelObject object) {
        return anchors(object).get(0);
    }

    /** A rectangle's corners, with the first repeated at the end. */
    public static List<Point> corners(RectangularObject rectangle) {
        return Stream.of(new Point(-1, -1), new Point(1, -1), new Point(1, 1), new Point(-1, 1), new Point(-1, -1))
                .map(side -> edgePoint(rectangle, side))
                .toList();
    }

    /**
     * A corner of a rectangle or the middle of a side. The coordinates of {@code side} are -1, 0 or 1, and count
     * half-lengths from the centre, along and across the rectangle.
     */
    public static Point edgePoint(RectangularObject rectangle, Point side) {
        Point offset = ObjectTransforms.rotated(
                new Point(side.x() * rectangle.along() / 2, side.y() * rectangle.across() / 2), rectangle.angle());
        return offset.plus(rectangle.x(), rectangle.y());
    }

    /** The bounding box of one or more objects. */
    public static Bounds bounds(List<LevelObject> objects) {
        return objects.stream().map(LevelObject::bounds).reduce(Bounds::union).orElseThrow();
    }

    public static Bounds board(Level level) {
        return new Bounds(0, 0, level.width(), level.height());
    }

    /** A box that contains the object's art, which may extend beyond its shape. */
    public static Bounds paintBounds(LevelObject object) {
        Bounds bounds = object.bounds();

        return bounds.grown(
                object instanceof PolylineObject line && !line.isCurved()
                        ? line.reach()
                        : Math.max(bounds.width(), bounds.height()) / 2);
    }

    /** Whether a point is on an object, or within {@code tolerance} of it. */
    public static boolean hitTest(LevelObject object, Point point, double tolerance) {
        if (!paintBounds(object).grown(tolerance).contains(point.x(), point.y())) {
            return false;
        } else if (object instanceof RoundObject round) {
            return origin(round).distanceTo(point) <= round.radius() + tolerance;
        } else if (object instanceof RectangularObject rectangle) {
            return rectangle
                    .resized(rectangle.along() + 2 * tolerance, rectangle.across() + 2 * tolerance)
                    .contains(point.x(), point.y());
        }
        PolylineObject line = (PolylineObject) object;
        List<Point> polyline = line.flattenedForDisplay();
        double distance = distance(polyline, nearestSegment(polyline, point), point);
        if (line instanceof Moving moving) {
            return distance <= 2 * tolerance
                    || ObjectEditors.of(line).startPosition(line).distanceTo(point) <= moving.radius() + tolerance;
        }
        boolean filled =
                line instanceof Decoration decoration && !decoration.fill().equals(Decoration.NO_COLOR);
        return distance <= line.reach() + tolerance || (filled && encloses(polyline, point));
    }

    /**
     * Whether any part of an object is in a box. A line counts only if it passes through the box, and not if it
     * surrounds it.
     */
    public static boolean intersects(LevelObject object, Bounds box) {
        if (!object.bounds().intersects(box)) {
            return false;
        } else if (!(object instanceof PolylineObject)) {
            return true;
        }
        List<Point> polyline = ((PolylineObject) object).flattenedForDisplay();
        return IntStream.range(0, polyline.size())
                .anyMatch(i ->
                        segmentIntersects(polyline.get(i), polyline.get(Math.min(i + 1, polyline.size() - 1)), box));
    }

    /** The index of the first point of the segment nearest to {@code point}. */
    static int nearestSegment(List<Point> polyline, Point point) {
        return IntStream.range(0, Math.max(1, polyline.size() - 1))
                .boxed()
                .min(Comparator.comparingDouble(segment -> distance(polyline, segment, point)))
                .orElseThrow();
    }

    private static double distance(List<Point> polyline, int segment, Point point) {
        return Polylines.distanceToSegment(
                point, polyline.get(segment), polyline.get(Math.min(segment + 1, polyline.size() - 1)));
    }

    private static boolean segmentIntersects(Point a, Point b, Bounds box) {
        double dx = b.x() - a.x();
        double dy = b.y() - a.y();
        Point centre = box.centre();
        double crossProduct = Math.abs((centre.x() - a.x()) * dy - (centre.y() - a.y()) * dx);
        return Bounds.around(List.of(a, b)).intersects(box)
                && crossProduct <= (box.width() * Math.abs(dy) + box.height() * Math.abs(dx)) / 2;
    }

    private static boolean encloses(List<Point> polygon, Point point) {
        boolean inside = false;
        for (int i = 1; i < polygon.size(); i++) {
            Point a = polygon.get(i - 1);
            Point b = polygon.get(i);
            if ((a.y() > point.y()) != (b.y() > point.y())
                    && point.x() < a.x() + (point.y() - a.y()) / (b.y() - a.y()) * (b.x() - a.x())) {
                inside = !inside;
            }
        }
        return inside;
    }
}
