package waggle.tooling.media.svg;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import waggle.tooling.media.svg.css.CssText;

/** The size of a picture in pixels, as a browser finds it for an image. */
record SvgSize(double width, double height) {
    static final double DEFAULT_FONT_SIZE = 16;

    private static final SvgSize DEFAULT = new SvgSize(300, 150);
    private static final Pattern NUMBER = Pattern.compile(CssText.NUMBER);
    private static final Pattern LENGTH =
            Pattern.compile("\\s*+(\\+?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE]\\+?\\d++)?)\\s*+(\\w*+)\\s*+");
    private static final Pattern SIGNED_LENGTH = Pattern.compile("(" + CssText.NUMBER + ") *+([a-z%]*+)");
    private static final Map<String, Double> PIXELS_PER_UNIT =
            Map.of("", 1.0, "px", 1.0, "pt", 96 / 72.0, "pc", 16.0, "mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0);

    /** If the width or height is missing or a percentage, it is computed from the other one and the view box. */
    static SvgSize of(SvgElement root) {
        double width = pixels(root.get("width"));
        double height = pixels(root.get("height"));
        SvgSize box = ofViewBox(root);
        if (box == null) {
            return new SvgSize(width > 0 ? width : DEFAULT.width, height > 0 ? height : DEFAULT.height);
        } else if (width > 0) {
            return new SvgSize(width, height > 0 ? height : width * box.height / box.width);
        }
        return height > 0 ? new SvgSize(height * box.width / box.height, height) : box;
    }

    static boolean isGiven(SvgElement root) {
        return ofViewBox(root) != null || (pixels(root.get("width")) > 0 && pixels(root.get("height")) > 0);
    }

    static @Nullable SvgSize ofViewBox(SvgElement element) {
        double[] box = numbers(element.get("viewBox"));
        return box.length == 4 && box[2] > 0 && box[3] > 0 ? new SvgSize(box[2], box[3]) : null;
    }

    static double[] numbers(String list) {
        return NUMBER.matcher(list)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    /** NaN for a length that is missing or relative. */
    static double absolutePixels(@Nullable String length) {
        Matcher matcher = LENGTH.matcher(length == null ? "" : length);
        Double unit = matcher.matches() ? PIXELS_PER_UNIT.get(matcher.group(2)) : null;
        return unit == null ? Double.NaN : Double.parseDouble(matcher.group(1)) * unit;
    }

    /** Returns NaN unless the text is a single length. A percentage is relative to {@code whole}. */
    static double length(String length, double whole, double fontSize) {
        Matcher parts = SIGNED_LENGTH.matcher(length);
        if (!parts.matches()) {
            return Double.NaN;
        }
        double unit =
                switch (parts.group(2)) {
                    case "%" -> whole / 100;
                    case "em" -> fontSize;
                    case "ex" -> fontSize / 2;
                    case "rem" -> DEFAULT_FONT_SIZE;
                    default -> PIXELS_PER_UNIT.getOrDefault(parts.group(2), Double.NaN);
                };
        return Double.parseDouble(parts.group(1)) * unit;
    }

    private static double pixels(String length) {
        return length(length, Double.NaN, DEFAULT_FONT_SIZE);
    }

    double longestSide() {
        return Math.max(width, height);
    }
}
