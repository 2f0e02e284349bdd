package waggle.levels.play;

/** Arithmetic on headings, in degrees. */
public final class Headings {
    private Headings() {}

    public static double of(double dx, double dy) {
        return Math.toDegrees(Math.atan2(dy, dx));
    }

    /** The shorter turn between two headings: positive is clockwise. */
    public static double turn(double from, double to) {
        return Math.IEEEremainder(to - from, 360);
    }

    /** Turns by at most {@code step} towards {@code to}. */
    public static double approach(double from, double to, double step) {
        return from + Math.max(-step, Math.min(step, turn(from, to)));
    }
}
