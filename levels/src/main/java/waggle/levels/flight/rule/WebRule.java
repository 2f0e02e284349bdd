package waggle.levels.flight.rule;

import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightState;
import waggle.levels.model.Web;

/** Slows and hurts the bee while it is touched. */
final class WebRule extends RoundRule {
    private static final FlightEvent CAUGHT = FlightEvent.named("caught");

    private final Web web;

    WebRule(int object, Web web) {
        super(object, web);
        this.web = web;
    }

    @Override
    protected void push(FlightState flight) {
        if (flight.bee.isWithin(x, y, radius + flight.compiled.beeRadius)) {
            flight.bee.speed -= web.drag() * Flight.TICK;
            flight.report(CAUGHT, object, web.drag());
        }
    }

    @Override
    protected void touch(FlightState flight) {
        if (isTouched(flight)) {
            flight.sting(object, web.damage());
        }
    }
}
