package waggle.levels.flight.rule;

import waggle.levels.flight.AreaCollector;
import waggle.levels.flight.FlightState;
import waggle.levels.flight.Rule;
import waggle.levels.model.RoundObject;

/** The rule of a round object, at the position that the level gives it. */
abstract class RoundRule extends Rule {
    final double x;
    final double y;
    final double radius;

    RoundRule(int object, RoundObject round) {
        super(object);
        x = round.x();
        y = round.y();
        radius = round.radius();
    }

    @Override
    protected void cover(AreaCollector area) {
        area.circle(x, y, radius);
    }

    final boolean isTouched(FlightState flight) {
        return flight.sweep.touched(x, y, radius);
    }

    final boolean containsBee(FlightState flight) {
        return flight.bee.isWithin(x, y, radius);
    }
}
