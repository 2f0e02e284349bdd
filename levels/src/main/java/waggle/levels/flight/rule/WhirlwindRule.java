package waggle.levels.flight.rule;

import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightState;
import waggle.levels.model.Whirlwind;

/** Pulls the bee towards the centre. */
final class WhirlwindRule extends RoundRule {
    private final double pull;

    WhirlwindRule(int object, Whirlwind whirlwind) {
        super(object, whirlwind);
        pull = whirlwind.pull();
    }

    @Override
    protected void push(FlightState flight) {
        if (containsBee(flight)) {
            double dx = x - flight.bee.x;
            double dy = y - flight.bee.y;
            // The pull fades to nothing at the eye, where a caught bee can come to rest.
            double share = pull * Flight.TICK / Math.max(radius / 2, Math.sqrt(dx * dx + dy * dy));
            flight.bee.addVelocity(dx * share, dy * share);
            flight.report(FlightEvent.PUSH, object, pull);
        }
    }
}
