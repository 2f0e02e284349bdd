package waggle.levels.flight;

import waggle.levels.math.ExactMath;
import waggle.levels.model.Level;
import waggle.levels.model.RoamingWasp;

/** Straight flight between the board's edges, computed by reflecting an unbounded line at each edge. */
public final class RoamingMotion implements Motion {
    private static final int COVERING_CIRCLES = 3;

    private final Axis horizontal;
    private final Axis vertical;
    private final double speed;

    public RoamingMotion(RoamingWasp wasp, Level level) {
        horizontal = Axis.of(wasp.x(), ExactMath.cosDegrees(wasp.angle()), wasp.radius(), level.width());
        vertical = Axis.of(wasp.y(), ExactMath.sinDegrees(wasp.angle()), wasp.radius(), level.height());
        speed = wasp.speed();
    }

    @Override
    public void locate(double seconds, Pose pose) {
        double across = horizontal.folded(speed * seconds);
        double down = vertical.folded(speed * seconds);
        pose.x = horizontal.far - Math.abs(across);
        pose.y = vertical.far - Math.abs(down);
        pose.dx = across < 0 ? horizontal.direction : -horizontal.direction;
        pose.dy = down < 0 ? vertical.direction : -vertical.direction;
    }

    /**
     * Reports an area that contains everything that a wasp of this radius touches between two times. Circles are
     * enough, because a wasp that bounces never gets further away than one that flies straight.
     */
    public void cover(AreaCollector area, double radius, double from, double to) {
        double seconds = (to - from) / COVERING_CIRCLES;
        for (int i = 0; i < COVERING_CIRCLES; i++) {
            double travelled = speed * (from + (i + 0.5) * seconds);
            area.circle(
                    horizontal.far - Math.abs(horizontal.folded(travelled)),
                    vertical.far - Math.abs(vertical.folded(travelled)),
                    radius + speed * seconds / 2);
        }
    }

    @Override
    public double period() {
        return Double.POSITIVE_INFINITY;
    }

    private record Axis(double start, double direction, double span, double far, double roundsPerPixel) {
        static Axis of(double start, double direction, double radius, double side) {
            double near = Math.min(radius, side / 2 - 1);
            double span = side - 2 * near;
            return new Axis(Math.max(0, Math.min(span, start - near)), direction, span, near + span, 0.5 / span);
        }

        /** Returns the signed distance from the far edge, which is negative while the wasp flies towards that edge. */
        double folded(double travelled) {
            double unfolded = start + direction * travelled;
            return unfolded - Math.floor(unfolded * roundsPerPixel) * 2 * span - span;
        }
    }
}
