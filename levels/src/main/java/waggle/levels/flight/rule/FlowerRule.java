package waggle.levels.flight.rule;

import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightState;
import waggle.levels.model.Flower;

/** Gives points and health while touched. Its stored value is the points that it has given. */
final class FlowerRule extends RoundRule {
    private static final double POINTS_PER_TICK = 60 * Flight.TICK;
    private static final double HEALTH_PER_POINT = 3.0 / 60;

    private final double worth;

    FlowerRule(int object, Flower flower) {
        super(object, flower);
        worth = flower.worth();
    }

    @Override
    protected boolean storesValue() {
        return true;
    }

    @Override
    protected void touch(FlightState flight) {
        if (isTouched(flight)) {
            double points = flight.objectValues.add(object, POINTS_PER_TICK, worth);
            if (points > 0) {
                flight.gain(points, points * HEALTH_PER_POINT);
                flight.report(FlightEvent.NECTAR, object, points);
            }
        }
    }
}
