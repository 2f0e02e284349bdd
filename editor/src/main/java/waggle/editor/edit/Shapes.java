package waggle.editor.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waggle.levels.flight.Patrol;
import waggle.levels.flight.Pose;
import waggle.levels.model.Bounds;
import waggle.levels.model.Decoration;
import waggle.levels.model.Disc;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Line;
import waggle.levels.model.Point;
import waggle.levels.model.Polygon;
import waggle.levels.model.Slab;
import waggle.levels.model.Wasp;

/** Where pieces are, and what they cover. */
public final class Shapes {
    private Shapes() {}

    /** The points that a piece is placed by: a line's points, or its centre. */
    public static List<Point> anchors(LevelObject piece) {
        if (piece instanceof Line line) {
            return line.points();
        } else if (piece instanceof Slab slab) {
            return List.of(new Point(slab.x(), slab.y()));
        }
        Disc disc = (Disc) piece;
        return List.of(new Point(disc.x(), disc.y()));
    }

    public static Point origin(LevelObject piece) {
        return anchors(piece).get(0);
    }

    /** The line as it is drawn: curved or closed where it is so. */
    public static List<Point> course(Line line) {
        if (line instanceof Wasp wasp) {
            return Patrol.of(wasp).line();
        }
        List<Point> points = new ArrayList<>(line.points());
        if (line instanceof Polygon) {
            points.add(points.get(0));
        }
        return points;
    }

    /** A slab's outline, which ends where it began. */
    public static List<Point> corners(Slab slab) {
        return Stream.of(new Point(-1, -1), new Point(1, -1), new Point(1, 1), new Point(-1, 1), new Point(-1, -1))
                .map(side -> onRim(slab, side))
                .toList();
    }

    /** The point that is -1, 0 or 1 half sides from a slab's centre, along it and across it. */
    public static Point onRim(Slab slab, Point side) {
        Point offset =
                Transforms.rotated(new Point(side.x() * slab.along() / 2, side.y() * slab.across() / 2), slab.angle());
        return offset.plus(slab.x(), slab.y());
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
        boolean straight = piece instanceof Line && !(piece instanceof Wasp wasp && wasp.curve());
        return bounds.grown(
                piece instanceof Line line && straight ? line.reach() : Math.max(bounds.width(), bounds.height()) / 2);
    }

    /** Whether a point is on a piece, or within {@code slack} of it. */
    public static boolean covers(LevelObject piece, Point point, double slack) {
        if (!reach(piece).grown(slack).contains(point.x(), point.y())) {
            return false;
        } else if (piece instanceof Disc disc) {
            return origin(disc).distanceTo(point) <= disc.radius() + slack;
        } else if (piece instanceof Slab slab) {
            return slab.resized(slab.along() + 2 * slack, slab.across() + 2 * slack)
                    .contains(point.x(), point.y());
        }
        Line line = (Line) piece;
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
        } else if (!(piece instanceof Line)) {
            return true;
        }
        List<Point> course = course((Line) piece);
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
        Patrol.of(wasp).locate(0, pose);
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
