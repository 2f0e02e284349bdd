package waggle.levels.model;

import java.util.ArrayList;
import java.util.List;

/** Centripetal Catmull-Rom curves: they pass through every point, and make no loop or cusp between two. */
public final class Spline {
    public static final int SEGMENTS_PER_SPAN = 32;

    /** This many segments are enough to compute the bounding box of a curve. */
    static final int COARSE_SEGMENTS_PER_SPAN = 8;

    /** How far a curve strays from the straight line between two of its points at most, as a share of that line's length. */
    public static final double BULGE = 0.3;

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
            addSpan(points, closed, i, segmentsPerSpan, line);
        }
        if (!closed) {
            line.add(points.get(count - 1));
        }
        return line;
    }

    /** The box round {@link #through}'s line, which is not made: a long curve's would not fit in memory. */
    static Bounds bounds(List<Point> path, boolean closed) {
        List<Point> points = withoutRepeats(path, closed);
        int count = points.size();
        Bounds box = Bounds.around(points);
        List<Point> span = new ArrayList<>();
        for (int i = 0; count >= 3 && i < (closed ? count : count - 1); i++) {
            Point from = points.get(i);
            double reach = (1 + BULGE) * from.distanceTo(points.get((i + 1) % count));
            if (!box.contains(Bounds.around(from.x(), from.y(), reach, reach))) {
                span.clear();
                addSpan(points, closed, i, COARSE_SEGMENTS_PER_SPAN, span);
                box = box.union(Bounds.around(span));
            }
        }
        return box;
    }

    /** The part of {@link #through}'s line from point {@code first} to point {@code last}, which may be a closed one's start. */
    public static List<Point> part(List<Point> path, boolean closed, int first, int last, int segmentsPerSpan) {
        int count = path.size();
        List<Point> points = new ArrayList<>();
        for (int i = first; i <= last; i++) {
            points.add(path.get(i % count));
        }
        points = withoutRepeats(points, false);
        int spans = points.size() - 1;
        Point before = path.get(closed ? (first + count - 1) % count : Math.max(0, first - 1));
        Point after = path.get(closed ? (last + 1) % count : Math.min(count - 1, last + 1));
        Point end = points.get(spans);
        int start = apart(before, points.get(0)) ? 1 : 0;
        if (start == 1) {
            points.add(0, before);
        }
        if (apart(end, after)) {
            points.add(after);
        }
        List<Point> line = new ArrayList<>();
        for (int i = start; i < start + spans; i++) {
            addSpan(points, false, i, segmentsPerSpan, line);
        }
        line.add(end);
        return line;
    }

    /** Adds the curve from point {@code i} up to the next one, which is left out. */
    private static void addSpan(List<Point> points, boolean closed, int i, int segments, List<Point> line) {
        int count = points.size();
        Point from = points.get(i);
        Point to = points.get((i + 1) % count);
        Point before = closed || i > 0 ? points.get((i + count - 1) % count) : mirrored(to, from);
        Point after = closed || i + 2 < count ? points.get((i + 2) % count) : mirrored(from, to);
        double span = Math.sqrt(from.distanceTo(to));
        Point leaving = tangent(before, from, to, span);
        Point arriving = tangent(from, to, after, span);
        for (int segment = 0; segment < segments; segment++) {
            double t = (double) segment / segments;
            line.add(new Point(
                    hermite(from.x(), leaving.x(), to.x(), arriving.x(), t),
                    hermite(from.y(), leaving.y(), to.y(), arriving.y(), t)));
        }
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
