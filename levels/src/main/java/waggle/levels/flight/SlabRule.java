package waggle.levels.flight;

import waggle.levels.model.Slab;

/** The rule of a rectangular zone. */
abstract class SlabRule extends Rule {
    final double cos;
    final double sin;
    private final double x;
    private final double y;
    private final double halfAlong;
    private final double halfAcross;

    SlabRule(int object, Slab slab) {
        super(object);
        cos = StrictMath.cos(Math.toRadians(slab.angle()));
        sin = StrictMath.sin(Math.toRadians(slab.angle()));
        x = slab.x();
        y = slab.y();
        halfAlong = slab.along() / 2;
        halfAcross = slab.across() / 2;
    }

    @Override
    final void cover(Footprint footprint) {
        footprint.line(x - cos * halfAlong, y - sin * halfAlong, x + cos * halfAlong, y + sin * halfAlong, halfAcross);
    }

    final boolean holdsCentre(Flight flight) {
        return holds(flight.bee.x, flight.bee.y);
    }

    @Override
    final boolean holds(double pointX, double pointY) {
        double dx = pointX - x;
        double dy = pointY - y;
        return Math.abs(dx * cos + dy * sin) <= halfAlong && Math.abs(dy * cos - dx * sin) <= halfAcross;
    }
}
