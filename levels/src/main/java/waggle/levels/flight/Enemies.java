package waggle.levels.flight;

import waggle.levels.model.Hornet;
import waggle.levels.model.Web;

/** The rules of what takes health. */
final class Enemies {
    private Enemies() {}

    static final class WaspRule extends Rule {
        private final Motion motion;
        private final double radius;
        private final double damage;

        WaspRule(int object, Motion motion, double radius, double damage) {
            super(object);
            this.motion = motion;
            this.radius = radius;
            this.damage = damage;
        }

        @Override
        void cover(AreaCollector area) {
            if (motion instanceof PatrolMotion patrol) {
                patrol.cover(area, radius);
            }
        }

        @Override
        void touch(Flight flight) {
            Pose wasp = flight.scratch;
            motion.locate(flight.seconds(), wasp);
            if (flight.sweep.touched(wasp.x, wasp.y, radius)) {
                flight.sting(object, damage);
            }
        }
    }

    static final class WebRule extends RoundRule {
        private final Web web;

        WebRule(int object, Web web) {
            super(object, web);
            this.web = web;
        }

        @Override
        void push(Flight flight) {
            if (flight.bee.isWithin(x, y, radius + flight.compiled.beeRadius)) {
                flight.bee.speed -= web.drag() * Flight.TICK;
                flight.report(FlightEvent.DRAG, object, web.drag());
            }
        }

        @Override
        void touch(Flight flight) {
            if (isTouched(flight)) {
                flight.sting(object, web.damage());
            }
        }
    }

    /** A hornet at home. Once it has left, {@link Chase} moves it. */
    static final class HornetRule extends RoundRule {
        final Hornet hornet;

        HornetRule(int object, Hornet hornet) {
            super(object, hornet);
            this.hornet = hornet;
        }

        @Override
        void cover(AreaCollector area) {
            area.disc(x, y, Math.max(radius, hornet.sight()));
        }

        @Override
        void touch(Flight flight) {
            // Not in the tick of a warp: the rules being asked are those near the entrance.
            boolean wakes = isTouched(flight) || (!flight.justArrived && sees(flight, x, y));
            if (wakes && !flight.chase.isAway(object)) {
                flight.chase.wake(this);
            }
        }

        boolean sees(Flight flight, double fromX, double fromY) {
            Bee bee = flight.bee;
            return bee.isWithin(fromX, fromY, hornet.sight()) && flight.compiled.isClear(fromX, fromY, bee.x, bee.y);
        }
    }
}
