package waggle.levels.math;

/**
 * The arctangent by the method and with the coefficients of fdlibm 5.3, like {@link SineCosine}. A slope is measured
 * from the nearest of a few slopes whose angles are known, and a polynomial gives the angle between the two.
 */
final class Arctangent {
    /** The angles of the slopes 0.5, 1, 1.5 and infinity. */
    private static final double[] KNOWN_ANGLES = {
        0x1.dac670561bb4fp-2, 0x1.921fb54442d18p-1, 0x1.f730bd281f69bp-1, 0x1.921fb54442d18p0
    };

    /** What each of those angles lost by being rounded to a double. */
    private static final double[] KNOWN_TAILS = {
        0x1.a2b7f222f65e2p-56, 0x1.1a62633145c07p-55, 0x1.007887af0cbbdp-56, 0x1.1a62633145c07p-54
    };

    private static final double PI_TAIL = 0x1.1a62633145c07p-53;

    /** The coefficients of x^3, x^7 and so on, with their signs reversed. */
    private static final double[] FIRST_TERMS = {
        0x1.555555555550dp-2,
        0x1.24924920083ffp-3,
        0x1.745cdc54c206ep-4,
        0x1.10d66a0d03d51p-4,
        0x1.97b4b24760debp-5,
        0x1.0ad3ae322da11p-6
    };

    /** The coefficients of x^5, x^9 and so on, with their signs reversed. */
    private static final double[] SECOND_TERMS = {
        -0x1.999999998ebc4p-3,
        -0x1.c71c6fe231671p-4,
        -0x1.3b0f2af749a6dp-4,
        -0x1.dde2d52defd9ap-5,
        -0x1.2b4442c6a6c2fp-5
    };

    private Arctangent() {}

    static double atan2(double y, double x) {
        double height = Math.abs(y);
        double width = Math.abs(x);
        double angle;
        if (Double.isNaN(x) || Double.isNaN(y)) {
            return Double.NaN;
        } else if (height > width && (width == 0 || height == Double.POSITIVE_INFINITY)) {
            angle = Math.PI / 2;
        } else {
            // Two zeros or two infinities have no quotient.
            double acute = atan(height == 0 ? 0 : height == width ? 1 : height / width);
            angle = ExactMath.isNegative(x) ? Math.PI - (acute - PI_TAIL) : acute;
        }
        return ExactMath.isNegative(y) ? -angle : angle;
    }

    /** The slope is not negative. */
    private static double atan(double slope) {
        if (slope < 0.4375) {
            return slope - excess(slope);
        } else if (slope < 0.6875) {
            return fromKnown(0, (2 * slope - 1) / (2 + slope));
        } else if (slope < 1.1875) {
            return fromKnown(1, (slope - 1) / (slope + 1));
        } else if (slope < 2.4375) {
            return fromKnown(2, (slope - 1.5) / (1 + 1.5 * slope));
        }
        return fromKnown(3, -1 / slope);
    }

    private static double fromKnown(int known, double relativeSlope) {
        return KNOWN_ANGLES[known] - ((excess(relativeSlope) - KNOWN_TAILS[known]) - relativeSlope);
    }

    /** Returns how much larger a small slope is than its angle. */
    private static double excess(double slope) {
        double square = slope * slope;
        double fourth = square * square;
        return slope
                * (square * SineCosine.polynomial(FIRST_TERMS, 0, fourth)
                        + fourth * SineCosine.polynomial(SECOND_TERMS, 0, fourth));
    }
}
