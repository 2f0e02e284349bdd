package waggle.levels.flight.rule;

import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightState;
import waggle.levels.model.Honey;

/** Slows the bee. */
final class HoneyRule extends RoundRule {
    private static final FlightEvent STUCK = FlightEvent.named("stuck");

    private final double drag;

    HoneyRule(int object, Honey honey) {
        super(object, honey);
        drag = honey.drag();
    }

    @Override
    protected void push(FlightState flight) {
        if (containsBee(flight)) {
            flight.bee.speed -= drag * Flight.TICK;
            flight.report(STUCK, object, drag);
        }
    }
}
