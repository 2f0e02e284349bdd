package waggle.levels.model;

import waggle.levels.math.ExactMath;

/** A place on the board, in pixels from the top left. */
public record Point(double x, double y) {
    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    /** The nearest whole pixel. */
    public Point rounded() {
        return new Point(ExactMath.round(x), ExactMath.round(y));
    }

    public double distanceTo(Point other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
