package waggle.levels.math;

/**
 * Sine and cosine by the method and with the coefficients of fdlibm 5.3, which Java specifies for {@code StrictMath}
 * and THIRD-PARTY.md credits. An angle is reduced to within an eighth of a turn, where a polynomial is accurate enough.
 * The order of the operations decides the last bit, so do not simplify any expression. Angles are in radians, and below
 * 2^19 quarter turns.
 */
final class SineCosine {
    private static final double QUARTERS_PER_RADIAN = 0x1.45f306dc9c883p-1;

    /** A quarter turn, cut into pieces of 33 bits, so that a piece times a number of quarters is exact. */
    private static final double[] QUARTER_PIECES = {0x1.921fb544p0, 0x1.0b4611a6p-34, 0x1.3198a2ep-69};

    /** What is left of a quarter turn after each of those pieces. */
    private static final double[] QUARTER_RESTS = {0x1.0b4611a626331p-34, 0x1.3198a2e037073p-69, 0x1.b839a252049c1p-104
    };

    /** The next piece is needed when subtracting this one has cancelled more than this many bits. */
    private static final int[] MAX_CANCELLED_BITS = {16, 49};

    /** The coefficients of x^3, x^5 and so on. */
    private static final double[] SINE = {
        -0x1.5555555555549p-3,
        0x1.111111110f8a6p-7,
        -0x1.a01a019c161d5p-13,
        0x1.71de357b1fe7dp-19,
        -0x1.ae5e68a2b9cebp-26,
        0x1.5d93a5acfd57cp-33
    };

    /** The coefficients of x^4, x^6 and so on. */
    private static final double[] COSINE = {
        0x1.555555555554cp-5,
        -0x1.6c16c16c15177p-10,
        0x1.a01a019cb159p-16,
        -0x1.27e4f809c52adp-22,
        0x1.1ee9ebdb4b1c4p-29,
        -0x1.8fae9be8838d4p-37
    };

    private static final int EIGHTH_TURN_BITS = highBits(Math.PI / 4);

    /** Below this angle, the sine rounds to the angle and the cosine to 1. */
    private static final double TINY = 0x1p-27;

    private SineCosine() {}

    static double sin(double angle) {
        if (Math.abs(angle) < TINY) {
            return angle;
        } else if (highBits(angle) <= EIGHTH_TURN_BITS) {
            double square = angle * angle;
            return angle + square * angle * (SINE[0] + square * polynomial(SINE, 1, square));
        }
        return angle < 0 ? -reducedSin(-angle, 0) : reducedSin(angle, 0);
    }

    static double cos(double angle) {
        return highBits(angle) <= EIGHTH_TURN_BITS ? smallCos(angle, 0) : reducedSin(Math.abs(angle), 1);
    }

    /** Returns the sine of a positive angle plus a number of quarter turns. */
    private static double reducedSin(double angle, int addedQuarters) {
        int quarters = (int) (angle * QUARTERS_PER_RADIAN + 0.5);
        int bits = highBits(angle);
        // fdlibm takes shortcuts for small angles, and they decide the last bit of some results.
        int pieces = quarters < 32 && bits != highBits(quarters * (Math.PI / 2)) ? 1 : quarters == 1 ? 2 : 3;
        double rest = angle - quarters * QUARTER_PIECES[0];
        double correction = quarters * QUARTER_RESTS[0];
        for (int i = 1;
                i < pieces && (bits >> 20) - (highBits(rest - correction) >> 20) > MAX_CANCELLED_BITS[i - 1];
                i++) {
            double before = rest;
            double piece = quarters * QUARTER_PIECES[i];
            rest = before - piece;
            correction = quarters * QUARTER_RESTS[i] - ((before - rest) - piece);
        }
        double head = rest - correction;
        double tail = (rest - head) - correction;
        int quadrant = (quarters + addedQuarters) & 3;
        double value = quadrant % 2 == 0 ? smallSin(head, tail) : smallCos(head, tail);
        return quadrant < 2 ? value : -value;
    }

    /** The angle is {@code head + tail}, where the tail holds the bits that the head has no room for. */
    private static double smallSin(double head, double tail) {
        if (Math.abs(head) < TINY) {
            return head;
        }
        double square = head * head;
        double cube = square * head;
        return head - ((square * (0.5 * tail - cube * polynomial(SINE, 1, square)) - tail) - cube * SINE[0]);
    }

    private static double smallCos(double head, double tail) {
        if (Math.abs(head) < TINY) {
            return 1;
        }
        double square = head * head;
        double higherTerms = square * (square * polynomial(COSINE, 0, square)) - head * tail;
        // From about 0.3 on, about a quarter of the angle is taken off both sides, which makes the subtraction exact.
        int bits = highBits(head);
        double shift =
                bits < 0x3fd33333 ? 0 : bits > 0x3fe90000 ? 0.28125 : Double.longBitsToDouble((long) bits << 32) / 4;
        return (1 - shift) - ((0.5 * square - shift) - higherTerms);
    }

    /** Evaluates the polynomial whose coefficients start at the index {@code first}, by Horner's rule. */
    static double polynomial(double[] coefficients, int first, double x) {
        double sum = coefficients[coefficients.length - 1];
        for (int i = coefficients.length - 2; i >= first; i--) {
            sum = coefficients[i] + x * sum;
        }
        return sum;
    }

    /** Returns the exponent and the first 20 bits of the fraction, without the sign. */
    private static int highBits(double value) {
        return (int) (Double.doubleToRawLongBits(value) >> 32) & Integer.MAX_VALUE;
    }
}
