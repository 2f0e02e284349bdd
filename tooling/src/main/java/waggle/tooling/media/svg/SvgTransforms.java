package waggle.tooling.media.svg;

import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a list of transforms. */
final class SvgTransforms {
    private static final Pattern FUNCTION = Pattern.compile("\\G[\\s,]*+([a-z]++)\\s*+\\(([^()]*+)\\)");

    private SvgTransforms() {}

    static AffineTransform parse(String list) {
        var all = new AffineTransform();
        for (Matcher function = FUNCTION.matcher(list.toLowerCase(Locale.ROOT)); function.find(); ) {
            double[] given = SvgSize.numbers(function.group(2));
            double[] values = Arrays.copyOf(given, 6);
            switch (function.group(1)) {
                case "matrix" -> all.concatenate(new AffineTransform(values));
                case "translate" -> all.translate(values[0], values[1]);
                case "scale" -> all.scale(values[0], values[given.length > 1 ? 1 : 0]);
                case "rotate" -> all.rotate(Math.toRadians(values[0]), values[1], values[2]);
                case "skewx" -> all.shear(Math.tan(Math.toRadians(values[0])), 0);
                case "skewy" -> all.shear(0, Math.tan(Math.toRadians(values[0])));
                default -> {
                    return new AffineTransform();
                }
            }
        }
        return all;
    }
}
