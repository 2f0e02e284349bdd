package waggle.levels.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import waggle.levels.model.FormatLimits;

class ExactMathTest {
    private static final double[] SPECIAL = {
        0,
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        0.49999999999999994,
        0.5,
        1,
        1.5,
        2.5,
        180,
        360,
        540,
        720,
        900,
        0x1p52 - 0.5,
        0x1p52 + 1,
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NaN
    };

    private final SplittableRandom random = new SplittableRandom(21);

    @Test
    void sineAndCosineAreStrictMathsForEveryTenthOfADegreeThatALevelAllows() {
        for (int tenths = -10 * FormatLimits.ANGLE; tenths <= 10 * FormatLimits.ANGLE; tenths++) {
            checkDegrees(tenths / 10.0);
        }
    }

    @Test
    void sineAndCosineAreStrictMathsForRandomAngles() {
        for (int i = 0; i < 500_000; i++) {
            checkDegrees(random.nextDouble(-360, 360));
            checkDegrees(random.nextDouble(-FormatLimits.ANGLE, FormatLimits.ANGLE));
            checkDegrees(Math.scalb(random.nextDouble(-36e6, 36e6), -random.nextInt(70)));
        }
        for (double degrees : SPECIAL) {
            if (degrees <= 36e6 || !Double.isFinite(degrees)) {
                checkDegrees(degrees);
                checkDegrees(-degrees);
            }
        }
    }

    /** The method changes at the multiples of an eighth of a turn, and loses the most bits there. */
    @Test
    void sineAndCosineAreStrictMathsNearEachEighthOfATurn() {
        for (int eighths = 0; eighths <= FormatLimits.ANGLE / 45; eighths++) {
            double angle = eighths * (Math.PI / 4);
            for (int i = -100; i <= 100; i++) {
                checkRadians(angle + i * Math.ulp(angle));
            }
            for (int i = 0; i < (eighths < 70 ? 10_000 : 300); i++) {
                checkRadians(angle + Math.scalb(random.nextDouble(-1, 1), -random.nextInt(50)));
            }
        }
    }

    @Test
    void anAngleBeyondTheExactRangeLosesItsWholeTurns() {
        assertThat(ExactMath.sinDegrees(360e9 + 90)).isEqualTo(1);
        assertThat(ExactMath.cosDegrees(-360e9 - 180)).isEqualTo(-1);
    }

    @Test
    void theArctangentIsStrictMaths() {
        for (int i = 0; i < 500_000; i++) {
            checkAtan2(random.nextDouble(-1, 1), random.nextDouble(-1, 1));
            checkAtan2(Math.scalb(random.nextDouble(-1, 1), random.nextInt(-80, 80)), random.nextDouble(-1, 1));
            checkAtan2(Double.longBitsToDouble(random.nextLong()), Double.longBitsToDouble(random.nextLong()));
            checkAtan2(random.nextInt(-48, 49), random.nextInt(-48, 49));
        }
        for (double y : SPECIAL) {
            for (double x : SPECIAL) {
                checkAtan2(y, x);
                checkAtan2(-y, x);
                checkAtan2(y, -x);
                checkAtan2(-y, -x);
            }
        }
    }

    @Test
    void roundingAndRemaindersAreMaths() {
        for (int i = 0; i < 200_000; i++) {
            double half = random.nextInt(-4_000, 4_000) / 2.0;
            checkRounding(half);
            checkRounding(Math.nextUp(half));
            checkRounding(Math.nextDown(half));
            checkRounding(Math.scalb(random.nextDouble(-1, 1), random.nextInt(-60, 60)));
        }
        for (double value : SPECIAL) {
            checkRounding(value);
            checkRounding(-value);
        }
    }

    private static void checkDegrees(double degrees) {
        check("sinDegrees", degrees, ExactMath.sinDegrees(degrees), StrictMath.sin(Math.toRadians(degrees)));
        check("cosDegrees", degrees, ExactMath.cosDegrees(degrees), StrictMath.cos(Math.toRadians(degrees)));
    }

    private static void checkRadians(double angle) {
        check("sin", angle, SineCosine.sin(angle), StrictMath.sin(angle));
        check("cos", angle, SineCosine.cos(angle), StrictMath.cos(angle));
    }

    private static void checkAtan2(double y, double x) {
        double expected = StrictMath.atan2(y, x);
        check("atan2", y / x, Arctangent.atan2(y, x), expected);
        check("atan2Degrees", y / x, ExactMath.atan2Degrees(y, x), Math.toDegrees(expected));
    }

    private static void checkRounding(double value) {
        check("round", value, (double) ExactMath.round(value), (double) Math.round(value));
        check("rint", value, ExactMath.rint(value), Math.rint(value));
        check("remainderDegrees", value, ExactMath.remainderDegrees(value), Math.IEEEremainder(value, 360));
    }

    /** An assertion object for each of these millions of values would make the tests slow. */
    private static void check(String function, double argument, double actual, double expected) {
        if (Double.compare(actual, expected) != 0) {
            fail("%s of %a is %a, not %a", function, argument, actual, expected);
        }
    }
}
