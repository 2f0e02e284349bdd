package waggle.levels.solver;

import waggle.levels.flight.Flight;
import waggle.levels.model.Point;

/** The geometry that the simulated pilots share. */
final class PilotGeometry {
    private PilotGeometry() {}

    /** The turn that would point a bee at a target, in radians; clockwise is positive. */
    static double turnTowards(Flight flight, Point target) {
        double toX = target.x() - flight.x();
        double toY = target.y() - flight.y();
        return StrictMath.atan2(flight.dx() * toY - flight.dy() * toX, flight.dx() * toX + flight.dy() * toY);
    }
}
