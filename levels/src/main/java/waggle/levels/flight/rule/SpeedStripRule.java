package waggle.levels.flight.rule;

import waggle.levels.flight.Bee;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightState;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.SpeedStrip;

/** Speeds the bee up along its own heading. */
final class SpeedStripRule extends RectangularRule {
    private final SpeedStrip strip;

    SpeedStripRule(int object, SpeedStrip strip) {
        super(object, strip);
        this.strip = strip;
    }

    @Override
    protected void push(FlightState flight) {
        if (containsBee(flight)) {
            Bee bee = flight.bee;
            // The speed in this product is capped, so that many strips in one place cannot compound it to infinity.
            bee.speed +=
                    (strip.boost() + strip.gain() * Math.max(0, Math.min(bee.speed, FormatLimits.SPEED))) * Flight.TICK;
            flight.report(FlightEvent.BOOST, object, strip.boost());
        }
    }
}
