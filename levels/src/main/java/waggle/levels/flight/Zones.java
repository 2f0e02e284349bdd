package waggle.levels.flight;

import waggle.levels.model.FormatLimits;
import waggle.levels.model.Honey;
import waggle.levels.model.SpeedStrip;
import waggle.levels.model.Whirlwind;
import waggle.levels.model.Wind;

/** The rules of ground that changes the bee's speed or heading. */
final class Zones {
    private Zones() {}

    static final class StripRule extends RectangularRule {
        private final SpeedStrip strip;

        StripRule(int object, SpeedStrip strip) {
            super(object, strip);
            this.strip = strip;
        }

        @Override
        void push(Flight flight) {
            if (holdsCentre(flight)) {
                Bee bee = flight.bee;
                // Bounded, so that many strips in one place cannot compound to infinity.
                bee.speed += (strip.boost() + strip.gain() * Math.max(0, Math.min(bee.speed, FormatLimits.SPEED)))
                        * Flight.TICK;
                flight.report(FlightEvent.BOOST, object, strip.boost());
            }
        }
    }

    static final class WindRule extends RectangularRule {
        private final double force;

        WindRule(int object, Wind wind) {
            super(object, wind);
            force = wind.force();
        }

        @Override
        void push(Flight flight) {
            if (holdsCentre(flight)) {
                flight.bee.shove(cos * force * Flight.TICK, sin * force * Flight.TICK);
                flight.report(FlightEvent.PUSH, object, force);
            }
        }
    }

    static final class WhirlwindRule extends RoundRule {
        private final double pull;

        WhirlwindRule(int object, Whirlwind whirlwind) {
            super(object, whirlwind);
            pull = whirlwind.pull();
        }

        @Override
        void push(Flight flight) {
            if (holdsCentre(flight)) {
                double dx = x - flight.bee.x;
                double dy = y - flight.bee.y;
                // The pull fades to nothing at the eye, where a caught bee can come to rest.
                double share = pull * Flight.TICK / Math.max(radius / 2, Math.sqrt(dx * dx + dy * dy));
                flight.bee.shove(dx * share, dy * share);
                flight.report(FlightEvent.PUSH, object, pull);
            }
        }
    }

    static final class HoneyRule extends RoundRule {
        private final double drag;

        HoneyRule(int object, Honey honey) {
            super(object, honey);
            drag = honey.drag();
        }

        @Override
        void push(Flight flight) {
            if (holdsCentre(flight)) {
                flight.bee.speed -= drag * Flight.TICK;
                flight.report(FlightEvent.DRAG, object, drag);
            }
        }
    }
}
