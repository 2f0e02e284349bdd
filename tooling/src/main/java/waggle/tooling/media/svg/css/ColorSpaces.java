package waggle.tooling.media.svg.css;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Converts colours to sRGB components, which are 0 to 1 for a colour that sRGB can show. */
final class ColorSpaces {
    private static final double[] FROM_P3 = {1.22494, -0.22494, 0, -0.04206, 1.04206, 0, -0.01964, -0.07864, 1.09827};
    private static final double[] FROM_XYZ_D65 = {
        3.24097, -1.53738, -0.49861, -0.96924, 1.87597, 0.04156, 0.05563, -0.20398, 1.05697
    };
    private static final double[] FROM_XYZ_D50 = {
        3.13414, -1.61739, -0.49066, -0.97880, 1.91625, 0.03344, 0.07196, -0.22898, 1.40539
    };
    private static final double[] OKLAB_TO_LMS = {
        1, 0.396338, 0.215804, 1, -0.105561, -0.063854, 1, -0.089484, -1.291486
    };
    private static final double[] FROM_LMS = {
        4.076742, -3.307712, 0.230970, -1.268438, 2.609757, -0.341319, -0.004196, -0.703419, 1.707615
    };

    private ColorSpaces() {}

    /** @throws IllegalArgumentException for a space of {@code color()} that is not known */
    static double[] named(String space, double... c) {
        return switch (space) {
            case "srgb" -> c;
            case "srgb-linear" -> encoded(c);
            case "display-p3" -> encoded(times(FROM_P3, map(c, ColorSpaces::decoded)));
            case "xyz", "xyz-d65" -> encoded(times(FROM_XYZ_D65, c));
            case "xyz-d50" -> encoded(times(FROM_XYZ_D50, c));
            default -> throw new IllegalArgumentException(space);
        };
    }

    static double[] hsl(double degrees, double saturation, double lightness) {
        double chroma = saturation * Math.min(lightness, 1 - lightness);
        return map(new double[] {0, 8, 4}, offset -> {
            double k = ((offset + degrees / 30) % 12 + 12) % 12;
            return lightness - chroma * Math.max(-1, Math.min(1, Math.min(k - 3, 9 - k)));
        });
    }

    static double[] hwb(double degrees, double white, double black) {
        double sum = white + black;
        return map(hsl(degrees, 1, 0.5), pure -> sum >= 1 ? white / sum : pure * (1 - sum) + white);
    }

    static double[] lab(double lightness, double a, double b) {
        double y = (lightness + 16) / 116;
        double[] xyz = map(
                new double[] {y + a / 500, y, y - b / 200},
                f -> f > 6 / 29.0 ? f * f * f : (116 * f - 16) * 27 / 24389);
        return named("xyz-d50", xyz[0] * 0.96430, xyz[1], xyz[2] * 0.82510);
    }

    static double[] oklab(double... lab) {
        return encoded(times(FROM_LMS, map(times(OKLAB_TO_LMS, lab), root -> root * root * root)));
    }

    private static double decoded(double c) {
        return c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4);
    }

    private static double[] encoded(double[] linear) {
        return map(linear, c -> c <= 0.0031308 ? 12.92 * c : 1.055 * Math.pow(c, 1 / 2.4) - 0.055);
    }

    private static double[] times(double[] matrix, double[] c) {
        var product = new double[3];
        Arrays.setAll(product, i -> matrix[3 * i] * c[0] + matrix[3 * i + 1] * c[1] + matrix[3 * i + 2] * c[2]);
        return product;
    }

    private static double[] map(double[] components, DoubleUnaryOperator each) {
        return Arrays.stream(components).map(each).toArray();
    }
}
