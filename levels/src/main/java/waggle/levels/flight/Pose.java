package waggle.levels.flight;

import waggle.levels.math.ExactMath;

/** A position and a unit direction. It is mutable so that callers can reuse it, and a tick allocates nothing. */
public final class Pose {
    double x;
    double y;
    double dx = 1;
    double dy;

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    /** In degrees: 0 is right and 90 is down. */
    public double heading() {
        return ExactMath.atan2Degrees(dy, dx);
    }

    public void set(double newX, double newY, double newDx, double newDy) {
        x = newX;
        y = newY;
        dx = newDx;
        dy = newDy;
    }
}
