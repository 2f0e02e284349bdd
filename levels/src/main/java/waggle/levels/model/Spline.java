package waggle.levels.model;

import java.util.ArrayList;
import java.util.List;

/** Centripetal Catmull-Rom curves: they pass through every point, and make no loop or cusp between two. */
public final class Spline {
    public static final int SEGMENTS_PER_SPAN = 32;

    /** This many segments are enough to compute the bounding box of a curve. */
    static final int COARSE_SEGMENTS_PER_SPAN = 8;

    private Spline() {}

    /** Returns the curve as a line of short segments. A closed curve does not repeat its first point at the end. */
    public static List<Point> through(List<Point> path, boolean closed, int segmentsPerSpan) {
        List<Point> points = withoutRepeats(path, closed);
        int count = points.size();
        if (count < 3) {
            return points;
        }
        List<Point> line = new ArrayList<>();
        for (int i = 0; i < (closed ? count : count - 1); i++) {
            Point from = points.get(i);
            Point to = points.get((i + 1) % count);
            Point before = closed || i > 0 ? points.get((i + count - 1) % count) : mirrored(to, from);
            Point after = closed || i + 2 < count ? points.get((i + 2) % count) : mirrored(from, to);
            double span = Math.sqrt(from.distanceTo(to));
            Point leaving = tangent(before, from, to, span);
            Point arriving = tangent(from, to, after, span);
            for (int segment = 0; segment < segmentsPerSpan; segment++) {
                double t = (double) segment / segmentsPerSpan;
                line.add(new Point(
                        hermite(from.x(), leaving.x(), to.x(), arriving.x(), t),
                        hermite(from.y(), leaving.y(), to.y(), arriving.y(), t)));
            }
        }
        if (!closed) {
            line.add(points.get(count - 1));
        }
        return line;
    }

    // Repeated points are dropped, because a span of zero length has no tangent.
    private static List<Point> withoutRepeats(List<Point> path, boolean closed) {
        List<Point> points = new ArrayList<>();
        for (Point point : path) {
            if (points.isEmpty() || apart(points.get(points.size() - 1), point)) {
                points.add(point);
            }
        }
        while (closed && points.size() > 1 && !apart(points.get(0), points.get(points.size() - 1))) {
            points.remove(points.size() - 1);
        }
        return points;
    }

    private static boolean apart(Point a, Point b) {
        return a.distanceTo(b) > 1e-6;
    }

    private static Point mirrored(Point point, Point centre) {
        return new Point(2 * centre.x() - point.x(), 2 * centre.y() - point.y());
    }

    private static Point tangent(Point before, Point at, Point after, double span) {
        double in = Math.sqrt(before.distanceTo(at));
        double out = Math.sqrt(at.distanceTo(after));
        double inWeight = span * out / (in * (in + out));
        double outWeight = span * in / (out * (in + out));
        return new Point(
                (at.x() - before.x()) * inWeight + (after.x() - at.x()) * outWeight,
                (at.y() - before.y()) * inWeight + (after.y() - at.y()) * outWeight);
    }

    private static double hermite(double from, double leaving, double to, double arriving, double t) {
        double change = to - from;
        return from + t * (leaving + t * (3 * change - 2 * leaving - arriving + t * (leaving + arriving - 2 * change)));
    }
}
