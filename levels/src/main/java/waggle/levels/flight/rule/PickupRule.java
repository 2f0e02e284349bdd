package waggle.levels.flight.rule;

import waggle.levels.flight.FlightState;
import waggle.levels.model.RoundObject;

/** The rule of something that is used up at the first touch. Its stored value is then 1. */
abstract class PickupRule extends RoundRule {
    PickupRule(int object, RoundObject pickup) {
        super(object, pickup);
    }

    abstract void collect(FlightState flight);

    @Override
    protected final boolean storesValue() {
        return true;
    }

    @Override
    protected final void touch(FlightState flight) {
        if (isTouched(flight) && flight.objectValues.add(object, 1, 1) > 0) {
            collect(flight);
        }
    }
}
