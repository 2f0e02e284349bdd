package waggle.editor.operation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waggle.levels.flight.PatrolMotion;
import waggle.levels.flight.Pose;
import waggle.levels.model.Bounds;
import waggle.levels.model.Decoration;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Polygon;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.RectangularObject;
import waggle.levels.model.RoundObject;
import waggle.levels.model.Wasp;

/** Where pieces are, and what they cover. */
public final class ObjectGeometry {
    private ObjectGeometry() {}

    /** The points that a piece is placed by: a line's points, or its centre. */
    public static List<Point> anchors(LevelObject piece) {
        if (piece instanceof PolylineObject line) {
            return line.points();
        } else if (piece instanceof RectangularObject rectangle) {
            return List.of(new Point(rectangle.x(), rectangle.y()));
        }
        RoundObject round = (RoundObject) piece;
        return List.of(new Point(round.x(), round.y()));
    }

    public static Point origin(LevelObject piece) {
        return anchors(piece).get(0);
    }

    /** The line as it is drawn: curved or closed where it is so. */
    public static List<Point> course(PolylineObject line) {
        if (line instanceof Wasp wasp) {
            return PatrolMotion.of(wasp).line();
        }
        List<Point> points = new ArrayList<>(line.points());
        if (line instanceof Polygon) {
            points.add(points.get(0));
        }
        return points;
    }

    /** A slab's outline, which ends where it began. */
    public static List<Point> corners(RectangularObject rectangle) {
        return Stream.of(new Point(-1, -1), new Point(1, -1), new Point(1, 1), new Point(-1, 1), new Point(-1, -1))
                .map(side -> onRim(rectangle, side))
                .toList();
    }

    /** The point that is -1, 0 or 1 half sides from a slab's centre, along it and across it. */
    public static Point onRim(RectangularObject rectangle, Point side) {
        Point offset = ObjectTransforms.rotated(
                new Point(side.x() * rectangle.along() / 2, side.y() * rectangle.across() / 2), rectangle.angle());
        return offset.plus(rectangle.x(), rectangle.y());
    }

    /** The box round at least one piece. */
    public static Bounds bounds(List<LevelObject> pieces) {
        return pieces.stream().map(LevelObject::bounds).reduce(Bounds::union).orElseThrow();
    }

    public static Bounds board(Level level) {
        return new Bounds(0, 0, level.width(), level.height());
    }

    /** A box that surely holds the piece's art, which may reach past its shape. */
    public static Bounds reach(LevelObject piece) {
        Bounds bounds = piece.bounds();
        boolean straight = piece instanceof PolylineObject && !(piece instanceof Wasp wasp && wasp.curve());
        return bounds.grown(
                piece instanceof PolylineObject line && straight
                        ? line.reach()
                        : Math.max(bounds.width(), bounds.height()) / 2);
    }

    /** Whether a point is on a piece, or within {@code slack} of it. */
    public static boolean covers(LevelObject piece, Point point, double slack) {
        if (!reach(piece).grown(slack).contains(point.x(), point.y())) {
            return false;
        } else if (piece instanceof RoundObject round) {
            return origin(round).distanceTo(point) <= round.radius() + slack;
        } else if (piece instanceof RectangularObject rectangle) {
            return rectangle
                    .resized(rectangle.along() + 2 * slack, rectangle.across() + 2 * slack)
                    .contains(point.x(), point.y());
        }
        PolylineObject line = (PolylineObject) piece;
        List<Point> course = course(line);
        double distance = distance(course, nearestSpan(course, point), point);
        if (line instanceof Wasp wasp) {
            return distance <= 2 * slack || start(wasp).distanceTo(point) <= wasp.radius() + slack;
        }
        boolean filled = line instanceof Polygon polygon && !polygon.fill().equals(Decoration.NO_COLOR);
        return distance <= line.reach() + slack || (filled && encloses(course, point));
    }

    /** Whether any of a piece lies in a box. A line that only passes round the box does not. */
    public static boolean meets(LevelObject piece, Bounds box) {
        if (!piece.bounds().intersects(box)) {
            return false;
        } else if (!(piece instanceof PolylineObject)) {
            return true;
        }
        List<Point> course = course((PolylineObject) piece);
        return IntStream.range(0, course.size())
                .anyMatch(i -> crosses(course.get(i), course.get(Math.min(i + 1, course.size() - 1)), box));
    }

    /** The index of the point that starts the span nearest to {@code point}. */
    static int nearestSpan(List<Point> course, Point point) {
        return IntStream.range(0, Math.max(1, course.size() - 1))
                .boxed()
                .min(Comparator.comparingDouble(span -> distance(course, span, point)))
                .orElseThrow();
    }

    private static Point start(Wasp wasp) {
        Pose pose = new Pose();
        PatrolMotion.of(wasp).locate(0, pose);
        return new Point(pose.x(), pose.y());
    }

    private static double distance(List<Point> course, int span, Point point) {
        Point a = course.get(span);
        Point b = course.get(Math.min(span + 1, course.size() - 1));
        double dx = b.x() - a.x();
        double dy = b.y() - a.y();
        double squared = dx * dx + dy * dy;
        double share = squared == 0 ? 0 : ((point.x() - a.x()) * dx + (point.y() - a.y()) * dy) / squared;
        share = Math.max(0, Math.min(1, share));
        return a.plus(dx * share, dy * share).distanceTo(point);
    }

    private static boolean crosses(Point a, Point b, Bounds box) {
        double dx = b.x() - a.x();
        double dy = b.y() - a.y();
        Point centre = box.centre();
        double aside = Math.abs((centre.x() - a.x()) * dy - (centre.y() - a.y()) * dx);
        return Bounds.around(List.of(a, b)).intersects(box)
                && aside <= (box.width() * Math.abs(dy) + box.height() * Math.abs(dx)) / 2;
    }

    private static boolean encloses(List<Point> ring, Point point) {
        boolean inside = false;
        for (int i = 1; i < ring.size(); i++) {
            Point a = ring.get(i - 1);
            Point b = ring.get(i);
            if ((a.y() > point.y()) != (b.y() > point.y())
                    && point.x() < a.x() + (point.y() - a.y()) / (b.y() - a.y()) * (b.x() - a.x())) {
                inside = !inside;
            }
        }
        return inside;
    }
}
