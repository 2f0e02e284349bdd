package waggle.levels.model;

import java.util.ArrayList;
import java.util.List;

/** An object that is drawn through points. */
public interface PolylineObject extends LevelObject {
    /** The size of {@link #flattenedForDisplay}, unless the line has more points than this. */
    int DISPLAYED_SEGMENTS = 32_768;

    List<Point> points();

    /** How far the object extends to each side of its line. */
    double reach();

    /** Whether the last point joins the first. */
    default boolean isClosed() {
        return false;
    }

    /** Whether the line is a smooth curve through its points. */
    default boolean isCurved() {
        return false;
    }

    /** The line as straight segments. A closed one ends with its first point. */
    default List<Point> flattened() {
        return flattened(Spline.SEGMENTS_PER_SPAN);
    }

    /** As {@link #flattened()}, with this many segments between two points of a curve. */
    default List<Point> flattened(int segmentsPerSpan) {
        List<Point> line = isCurved() ? Spline.through(points(), isClosed(), segmentsPerSpan) : points();
        if (!isClosed()) {
            return line;
        }
        List<Point> ring = new ArrayList<>(line);
        ring.add(line.get(0));
        return ring;
    }

    /** As {@link #flattened()}, but a long curve has fewer segments, so that the line stays small enough to show. */
    default List<Point> flattenedForDisplay() {
        return flattened(segmentsPerSpanWithin(DISPLAYED_SEGMENTS));
    }

    /** A coarser line than {@link #flattenedForDisplay}, for placing things on each of thousands of lines. */
    default List<Point> flattenedRoughly() {
        return flattened(segmentsPerSpanWithin(2_048));
    }

    /** The most segments between two points of a curve that keep the whole line within a total, and at least 1. */
    default int segmentsPerSpanWithin(int total) {
        return Math.max(1, Math.min(Spline.SEGMENTS_PER_SPAN, total / points().size()));
    }

    default PolylineObject withPoints(List<Point> points) {
        return JsonRecord.with(this, "points", points);
    }

    @Override
    default Bounds bounds() {
        return (isCurved() ? Spline.bounds(points(), isClosed()) : Bounds.around(points())).grown(reach());
    }

    @Override
    default PolylineObject moved(double dx, double dy) {
        return withPoints(points().stream().map(point -> point.plus(dx, dy)).toList());
    }
}
