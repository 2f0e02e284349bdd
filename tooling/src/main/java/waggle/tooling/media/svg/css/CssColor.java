package waggle.tooling.media.svg.css;

import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.PaintParser;
import java.awt.Color;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the colours of CSS Color 4. A colour outside the sRGB gamut is clipped. */
public final class CssColor {
    private static final int MAX_LENGTH = 400;
    private static final PaintParser NAMES = LoaderContext.builder().build().paintParser();
    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
    private static final Pattern FUNCTION = Pattern.compile("([a-z-]++)\\((.*)\\)");
    private static final Pattern COMPONENT = Pattern.compile("(" + CssText.NUMBER + ")(%|deg|grad|rad|turn|)");

    private CssColor() {}

    /** The colour as {@code #} and hexadecimal digits, or null if the text is not understood. */
    public static @Nullable String toHex(String text) {
        String value = text.toLowerCase(Locale.ROOT);
        Matcher function = FUNCTION.matcher(value);
        if (value.startsWith("#")) {
            return HEX.matcher(value).matches() ? value : null;
        } else if (value.isEmpty() || value.length() > MAX_LENGTH) {
            return null;
        } else if (function.matches()) {
            try {
                return ofFunction(function.group(1), function.group(2));
            } catch (IllegalArgumentException e) {
                return null;
            }
        } else if (value.equals("transparent")) {
            return "#00000000";
        } else if (value.equals("rebeccapurple")) {
            return "#663399";
        }
        Color named = value.startsWith("rgb") ? null : NAMES.parseColor(value);
        return named == null
                ? null
                : "#" + HexFormat.of().toHexDigits(named.getRGB()).substring(2);
    }

    private static @Nullable String ofFunction(String name, String arguments) {
        List<String> parts = CssText.split(arguments, ", /");
        if (name.equals("light-dark")) {
            return parts.size() == 2 ? toHex(parts.get(0)) : null;
        }
        String space = name.equals("color") && !parts.isEmpty() ? parts.remove(0) : "";
        if (parts.size() < 3 || parts.size() > 4) {
            return null;
        }
        var hex = new StringBuilder("#");
        for (double component : rgb(name, space, parts.get(0), parts.get(1), parts.get(2))) {
            hex.append(digits(component));
        }
        return hex + (parts.size() == 4 ? digits(number(parts.get(3), 1)) : "");
    }

    private static double[] rgb(String name, String space, String a, String b, String c) {
        return switch (name) {
            case "rgb", "rgba" -> new double[] {number(a, 255) / 255, number(b, 255) / 255, number(c, 255) / 255};
            case "hsl", "hsla" -> ColorSpaces.hsl(number(a, 360), fraction(b), fraction(c));
            case "hwb" -> ColorSpaces.hwb(number(a, 360), fraction(b), fraction(c));
            case "lab" -> ColorSpaces.lab(number(a, 100), number(b, 125), number(c, 125));
            case "lch" -> ColorSpaces.lab(number(a, 100), number(b, 150) * cos(c), number(b, 150) * sin(c));
            case "oklab" -> ColorSpaces.oklab(number(a, 1), number(b, 0.4), number(c, 0.4));
            case "oklch" -> ColorSpaces.oklab(number(a, 1), number(b, 0.4) * cos(c), number(b, 0.4) * sin(c));
            default -> ColorSpaces.named(space, number(a, 1), number(b, 1), number(c, 1));
        };
    }

    /** Parses a component, and converts an angle to degrees. {@code whole} is the value that 100% stands for. */
    private static double number(String text, double whole) {
        Matcher component = COMPONENT.matcher(text.equals("none") ? "0" : text);
        if (!component.matches()) {
            throw new IllegalArgumentException(text);
        }
        double value = Double.parseDouble(component.group(1));
        return component.group(2).equals("%") ? value * whole / 100 : CssText.degrees(value, component.group(2));
    }

    private static double fraction(String percent) {
        return clipped(number(percent, 100) / 100);
    }

    private static double cos(String hue) {
        return Math.cos(Math.toRadians(number(hue, 360)));
    }

    private static double sin(String hue) {
        return Math.sin(Math.toRadians(number(hue, 360)));
    }

    private static double clipped(double component) {
        return Math.max(0, Math.min(1, component));
    }

    private static String digits(double component) {
        return HexFormat.of().toHexDigits((byte) Math.round(255 * clipped(component)));
    }
}
