package waggle.levels.flight.rule;

import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightState;
import waggle.levels.model.Star;

/** Gives its points once. */
final class StarRule extends PickupRule {
    private final double value;

    StarRule(int object, Star star) {
        super(object, star);
        value = star.value();
    }

    @Override
    void collect(FlightState flight) {
        flight.gain(value, 0);
        flight.report(FlightEvent.REWARD, object, value);
    }
}
