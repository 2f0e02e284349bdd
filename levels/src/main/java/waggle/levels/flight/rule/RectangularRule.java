package waggle.levels.flight.rule;

import waggle.levels.flight.AreaCollector;
import waggle.levels.flight.FlightState;
import waggle.levels.flight.Rule;
import waggle.levels.math.ExactMath;
import waggle.levels.model.RectangularObject;

/** The rule of a rectangular zone. */
abstract class RectangularRule extends Rule {
    final double cos;
    final double sin;
    private final double x;
    private final double y;
    private final double halfAlong;
    private final double halfAcross;

    RectangularRule(int object, RectangularObject rectangle) {
        super(object);
        cos = ExactMath.cosDegrees(rectangle.angle());
        sin = ExactMath.sinDegrees(rectangle.angle());
        x = rectangle.x();
        y = rectangle.y();
        halfAlong = rectangle.along() / 2;
        halfAcross = rectangle.across() / 2;
    }

    @Override
    protected final void cover(AreaCollector area) {
        area.line(x - cos * halfAlong, y - sin * halfAlong, x + cos * halfAlong, y + sin * halfAlong, halfAcross);
    }

    final boolean containsBee(FlightState flight) {
        return contains(flight.bee.x, flight.bee.y);
    }

    @Override
    protected final boolean contains(double pointX, double pointY) {
        double dx = pointX - x;
        double dy = pointY - y;
        return Math.abs(dx * cos + dy * sin) <= halfAlong && Math.abs(dy * cos - dx * sin) <= halfAcross;
    }
}
