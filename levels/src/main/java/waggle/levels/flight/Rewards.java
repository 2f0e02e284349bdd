package waggle.levels.flight;

import waggle.levels.model.Flower;
import waggle.levels.model.RoundObject;

/** The rules of what gives points or health. */
final class Rewards {
    private Rewards() {}

    static final class FlowerRule extends RoundRule {
        private static final double POINTS_PER_TICK = 60 * Flight.TICK;
        private static final double HEALTH_PER_POINT = 3.0 / 60;

        private final double nectar;
        private final boolean endless;

        FlowerRule(int object, Flower flower) {
            super(object, flower);
            nectar = flower.nectar();
            endless = flower.endless();
        }

        @Override
        void touch(Flight flight) {
            if (isTouched(flight)) {
                double points =
                        flight.harvest.take(object, POINTS_PER_TICK, endless ? Double.POSITIVE_INFINITY : nectar);
                if (points > 0) {
                    flight.gain(points, points * HEALTH_PER_POINT);
                    flight.report(FlightEvent.NECTAR, object, points);
                }
            }
        }
    }

    /** A star or a dewdrop: all at the first touch. */
    static final class PickupRule extends RoundRule {
        private final FlightEvent event;
        private final double points;
        private final double health;

        PickupRule(int object, RoundObject round, FlightEvent event, double points, double health) {
            super(object, round);
            this.event = event;
            this.points = points;
            this.health = health;
        }

        @Override
        void touch(Flight flight) {
            if (isTouched(flight) && flight.harvest.take(object, 1, 1) > 0) {
                flight.gain(points, health);
                flight.report(event, object, points + health);
            }
        }
    }
}
