package waggle.levels.flight.rule;

import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightState;
import waggle.levels.model.Mushroom;

/** Bounces the bee, and adds to its speed. */
final class MushroomRule extends RoundRule {
    private static final FlightEvent KICK = FlightEvent.BOUNCE.variant("kick");

    private final double kick;

    MushroomRule(int object, Mushroom mushroom) {
        super(object, mushroom);
        kick = mushroom.kick();
    }

    @Override
    protected boolean isSolidOnBee(FlightState flight) {
        return flight.bee.isWithin(x, y, radius + flight.compiled.beeRadius);
    }

    @Override
    protected void block(FlightState flight) {
        flight.sweep.testSolidCircle(this, x, y, radius);
    }

    @Override
    protected void hit(FlightState flight) {
        flight.bounce(KICK, object);
        flight.bee.speed = Math.min(flight.compiled.topSpeed, flight.bee.speed + kick);
    }
}
