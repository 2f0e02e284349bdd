package waggle.levels.flight;

import waggle.levels.model.RoundObject;

/** The rule of a round object that stays in place. */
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
    void cover(AreaCollector area) {
        area.disc(x, y, radius);
    }

    final boolean isTouched(Flight flight) {
        return flight.sweep.touched(x, y, radius);
    }

    final boolean holdsCentre(Flight flight) {
        return flight.bee.isWithin(x, y, radius);
    }
}
