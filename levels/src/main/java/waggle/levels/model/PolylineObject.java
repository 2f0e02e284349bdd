package waggle.levels.model;

import java.util.ArrayList;
import java.util.List;

/** An object that is drawn through points. */
public interface PolylineObject extends LevelObject {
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

    default PolylineObject withPoints(List<Point> points) {
        return JsonRecord.with(this, "points", points);
    }

    @Override
    default Bounds bounds() {
        return Bounds.around(isCurved() ? flattened(Spline.COARSE_SEGMENTS_PER_SPAN) : points())
                .grown(reach());
    }

    @Override
    default PolylineObject moved(double dx, double dy) {
        return withPoints(points().stream().map(point -> point.plus(dx, dy)).toList());
    }
}
