package waggle.levels.play;

import waggle.levels.math.ExactMath;

/** Arithmetic on headings, in degrees. */
public final class Headings {
    private Headings() {}

    public static double of(double dx, double dy) {
        return ExactMath.atan2Degrees(dy, dx);
    }

    /** The shorter turn between two headings: positive is clockwise. */
    public static double turn(double from, double to) {
        return ExactMath.remainderDegrees(to - from);
    }

    /** Turns by at most {@code step} towards {@code to}. */
    public static double approach(double from, double to, double step) {
        return from + Math.max(-step, Math.min(step, turn(from, to)));
    }
}
