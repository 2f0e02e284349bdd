package waggle.levels.flight.rule;

import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightState;
import waggle.levels.model.Dewdrop;

/** Gives its health once. */
final class DewdropRule extends PickupRule {

    private final double heal;

    DewdropRule(int object, Dewdrop dewdrop) {
        super(object, dewdrop);
        heal = dewdrop.heal();
    }

    @Override
    void collect(FlightState flight) {
        flight.gain(0, heal);
        flight.report(FlightEvent.HEAL, object, heal);
    }
}
