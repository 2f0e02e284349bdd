package waggle.levels.math;

/**
 * The functions of {@code StrictMath} that the rules need and that give other results in the web player. There, sine
 * and cosine would be the browser's own, and TeaVM rounds and converts angles in ways of its own. Each function here
 * equals {@code StrictMath}'s in every bit, and uses only arithmetic that Java and JavaScript both specify exactly.
 */
public final class ExactMath {
    private static final double RADIANS_PER_DEGREE = Math.PI / 180;
    private static final double DEGREES_PER_RADIAN = 180 / Math.PI;

    /** This is far beyond any angle in a level, and within the range of {@link SineCosine}. */
    private static final double MAX_DEGREES = 36_000_000;

    private ExactMath() {}

    /** Equals {@code StrictMath.sin(Math.toRadians(degrees))} for up to 100,000 turns either way. */
    public static double sinDegrees(double degrees) {
        return SineCosine.sin(radians(degrees));
    }

    /** Equals {@code StrictMath.cos(Math.toRadians(degrees))} for up to 100,000 turns either way. */
    public static double cosDegrees(double degrees) {
        return SineCosine.cos(radians(degrees));
    }

    private static double radians(double degrees) {
        return (Math.abs(degrees) <= MAX_DEGREES ? degrees : degrees % 360) * RADIANS_PER_DEGREE;
    }

    /** Equals {@code Math.toDegrees(StrictMath.atan2(y, x))}. */
    public static double atan2Degrees(double y, double x) {
        return Arctangent.atan2(y, x) * DEGREES_PER_RADIAN;
    }

    /** Equals {@code Math.IEEEremainder(degrees, 360)}, which is the same direction from -180 to 180. */
    public static double remainderDegrees(double degrees) {
        // Two turns are taken off at a time, because half a turn goes to the even number of turns.
        double rest = Math.abs(degrees) % 720;
        rest -= rest >= 540 ? 720 : rest > 180 ? 360 : 0;
        return isNegative(degrees) ? -rest : rest;
    }

    /** Equals {@code Math.round(value)} within the range of a long: a half goes up. */
    public static long round(double value) {
        double below = Math.floor(value);
        return (long) (value - below >= 0.5 ? below + 1 : below);
    }

    /** Equals {@code Math.rint(value)}: a half goes to the even neighbour. */
    public static double rint(double value) {
        double size = Math.abs(value);
        double below = Math.floor(size);
        double rounded = size - below > 0.5 || (size - below == 0.5 && below % 2 == 1) ? below + 1 : below;
        return isNegative(value) ? -rounded : rounded;
    }

    /** This is true for -0.0 too. */
    static boolean isNegative(double value) {
        return value < 0 || (value == 0 && 1 / value < 0);
    }
}
