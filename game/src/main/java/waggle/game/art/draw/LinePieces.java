package waggle.game.art.draw;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import waggle.levels.geometry.LineSegment;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Spline;

/** Cuts a line into pieces that are painted one by one, so that only the visible part of a long line costs time. */
public final class LinePieces {
    /** A line with at most this many spans is one piece. A span is the part between two neighbouring points. */
    public static final int SPANS = 256;
    /** A curve with more points than this is flattened into only as many segments as the scale needs. */
    private static final int MOST_FINE_POINTS = 64;
    /** In device pixels. */
    private static final double SEGMENT_LENGTH = 4;

    private LinePieces() {}

    /** Visits the pieces that may touch an area, each as straight segments. The cuts do not depend on the area. */
    public static void visit(PolylineObject line, Bounds area, double scale, Consumer<List<Point>> visitor) {
        List<Point> points = line.points();
        int spans = spans(line);
        for (int first = 0; first < spans; first += SPANS) {
            int last = Math.min(spans, first + SPANS);
            if (!touches(line, first, last, area)) {
                continue;
            }
            int segments = points.size() <= MOST_FINE_POINTS
                    ? Spline.SEGMENTS_PER_SPAN
                    : segmentsPerSpan(line, first, last, scale);
            if (spans <= SPANS) {
                visitor.accept(line.flattened(segments));
            } else if (line.isCurved()) {
                visitor.accept(Spline.part(points, line.isClosed(), first, last, segments));
            } else {
                visitor.accept(IntStream.rangeClosed(first, last)
                        .mapToObj(i -> point(line, i))
                        .toList());
            }
        }
    }

    /** Visits the ends of each span that may touch an area. */
    public static void visitSpans(PolylineObject line, Bounds area, BiConsumer<Point, Point> visitor) {
        double bulge = bulge(line);
        Point from = point(line, 0);
        for (int i = 1, spans = spans(line); i <= spans; i++) {
            Point to = point(line, i);
            if (LineSegment.crosses(from, to, area, bulge)) {
                visitor.accept(from, to);
            }
            from = to;
        }
    }

    /** How far the line may curve away from a span's chord, as a fraction of the chord's length. */
    public static double bulge(PolylineObject line) {
        return line.isCurved() ? Spline.BULGE : 0;
    }

    /** A single point counts as one span of zero length. */
    private static int spans(PolylineObject line) {
        return Math.max(1, line.points().size() - (line.isClosed() ? 0 : 1));
    }

    private static boolean touches(PolylineObject line, int first, int last, Bounds area) {
        double bulge = bulge(line);
        Point from = point(line, first);
        for (int i = first + 1; i <= last; i++) {
            Point to = point(line, i);
            if (LineSegment.crosses(from, to, area, bulge)) {
                return true;
            }
            from = to;
        }
        return false;
    }

    private static int segmentsPerSpan(PolylineObject line, int first, int last, double scale) {
        double longest = 0;
        for (int i = first; i < last; i++) {
            longest = Math.max(longest, point(line, i).distanceTo(point(line, i + 1)));
        }
        return (int) Math.min(Spline.SEGMENTS_PER_SPAN, 1 + longest * scale / SEGMENT_LENGTH);
    }

    private static Point point(PolylineObject line, int index) {
        List<Point> points = line.points();
        return points.get(index < points.size() ? index : 0);
    }
}
