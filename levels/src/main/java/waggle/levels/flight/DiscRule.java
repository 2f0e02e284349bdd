package waggle.levels.flight;

import waggle.levels.model.Disc;

/** The rule of a round object that stays in place. */
abstract class DiscRule extends Rule {
    final double x;
    final double y;
    final double radius;

    DiscRule(int object, Disc disc) {
        super(object);
        x = disc.x();
        y = disc.y();
        radius = disc.radius();
    }

    @Override
    void cover(Footprint footprint) {
        footprint.disc(x, y, radius);
    }

    final boolean isTouched(Flight flight) {
        return flight.sweep.touched(x, y, radius);
    }

    final boolean holdsCentre(Flight flight) {
        return flight.bee.isWithin(x, y, radius);
    }
}
