package waggle.levels.flight.rule;

import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightState;
import waggle.levels.model.Wind;

/** Pushes the bee in the zone's direction. */
final class WindRule extends RectangularRule {
    private final double force;

    WindRule(int object, Wind wind) {
        super(object, wind);
        force = wind.force();
    }

    @Override
    protected void push(FlightState flight) {
        if (containsBee(flight)) {
            flight.bee.addVelocity(cos * force * Flight.TICK, sin * force * Flight.TICK);
            flight.report(FlightEvent.PUSH, object, force);
        }
    }
}
