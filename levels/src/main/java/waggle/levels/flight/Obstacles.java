package waggle.levels.flight;

import waggle.levels.model.Mushroom;
import waggle.levels.model.Point;
import waggle.levels.model.RoundObject;
import waggle.levels.model.Wormhole;

/** The rules of what interrupts the bee's way. */
final class Obstacles {
    private Obstacles() {}

    /** One straight piece of a wall. */
    static final class WallRule extends Rule {
        private final Point from;
        private final Point to;
        private final double length;
        private final double dx;
        private final double dy;
        private final double radius;

        WallRule(int object, Point from, Point to, double radius) {
            super(object);
            this.from = from;
            this.to = to;
            this.radius = radius;
            length = from.distanceTo(to);
            dx = length == 0 ? 1 : (to.x() - from.x()) / length;
            dy = length == 0 ? 0 : (to.y() - from.y()) / length;
        }

        @Override
        void cover(AreaCollector area) {
            area.line(from.x(), from.y(), to.x(), to.y(), radius);
        }

        @Override
        void block(Sweep sweep) {
            if (sweep.meetSide(this, from.x(), from.y(), dx, dy, length, radius)) {
                sweep.meetPost(this, from.x(), from.y(), radius);
                sweep.meetPost(this, to.x(), to.y(), radius);
            }
        }

        @Override
        void hit(Flight flight) {
            flight.bounce(FlightEvent.BOUNCE, object);
        }

        @Override
        boolean holds(double x, double y) {
            double along = Math.max(0, Math.min(length, (x - from.x()) * dx + (y - from.y()) * dy));
            return from.plus(dx * along, dy * along).distanceTo(new Point(x, y)) <= radius;
        }

        /** Whether a segment crosses this piece's centre line. */
        boolean crosses(double x1, double y1, double x2, double y2) {
            double side1 = (y1 - from.y()) * dx - (x1 - from.x()) * dy;
            double side2 = (y2 - from.y()) * dx - (x2 - from.x()) * dy;
            if (side1 * side2 >= 0) {
                return false;
            }
            double share = side1 / (side1 - side2);
            double along = (x1 + (x2 - x1) * share - from.x()) * dx + (y1 + (y2 - y1) * share - from.y()) * dy;
            return along >= 0 && along <= length;
        }
    }

    static final class MushroomRule extends RoundRule {
        private final double kick;

        MushroomRule(int object, Mushroom mushroom) {
            super(object, mushroom);
            kick = mushroom.kick();
        }

        @Override
        void block(Sweep sweep) {
            sweep.meetPost(this, x, y, radius);
        }

        @Override
        void hit(Flight flight) {
            flight.bounce(FlightEvent.KICK, object);
            flight.bee.speed = Math.min(flight.compiled.topSpeed, flight.bee.speed + kick);
        }
    }

    /** A wormhole that leads somewhere. Only a crossing of its rim counts, so an exit rests until the bee has left. */
    static final class WormholeRule extends RoundRule {
        private final int exitIndex;
        private final RoundObject exit;
        private final double cos;
        private final double sin;

        WormholeRule(int object, Wormhole wormhole, int exitIndex, RoundObject exit) {
            super(object, wormhole);
            this.exitIndex = exitIndex;
            this.exit = exit;
            cos = StrictMath.cos(Math.toRadians(wormhole.turn()));
            sin = StrictMath.sin(Math.toRadians(wormhole.turn()));
        }

        @Override
        void block(Sweep sweep) {
            sweep.meetRim(this, x, y, radius);
        }

        @Override
        void hit(Flight flight) {
            flight.report(FlightEvent.WARP, object, exitIndex);
            flight.bee.turn(cos, sin);
            flight.warp(exit.x(), exit.y());
        }
    }
}
