package waggle.levels.model;

import java.util.List;

/** An object that is drawn through points. */
public sealed interface PolylineObject extends LevelObject permits Wasp, Wall, Polygon {
    List<Point> points();

    /** How far it reaches to each side of the line. */
    double reach();

    default PolylineObject withPoints(List<Point> points) {
        return JsonRecord.with(this, "points", points);
    }

    @Override
    default Bounds bounds() {
        return Bounds.around(points()).grown(reach());
    }

    @Override
    default PolylineObject moved(double dx, double dy) {
        return withPoints(points().stream().map(point -> point.plus(dx, dy)).toList());
    }
}
