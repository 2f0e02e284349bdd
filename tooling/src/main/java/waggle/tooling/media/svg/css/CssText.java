package waggle.tooling.media.svg.css;

import java.util.ArrayList;
import java.util.List;

/** Splits CSS text without looking inside its strings and brackets. */
public final class CssText {
    /** A regular expression for a number. */
    public static final String NUMBER = "[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+";

    private CssText() {}

    /** The index of the first of these characters outside strings and brackets, or the text's length. */
    public static int find(String text, int from, String wanted) {
        int depth = 0;
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (depth == 0 && wanted.indexOf(c) >= 0) {
                return i;
            }
            switch (c) {
                case '\\' -> i++;
                case '"', '\'' -> i = endOfString(text, i);
                case '(', '[', '{' -> depth++;
                case ')', ']', '}' -> depth = Math.max(0, depth - 1);
                default -> {}
            }
        }
        return text.length();
    }

    /** The parts between any of these separators, stripped, and without the empty ones. */
    public static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int end = find(text, start, separators);
            String part = text.substring(start, end).strip();
            if (!part.isEmpty()) {
                parts.add(part);
            }
            start = end + 1;
        }
        return parts;
    }

    public static String unquoted(String text) {
        boolean quoted = text.length() > 1
                && "\"'".indexOf(text.charAt(0)) >= 0
                && text.charAt(0) == text.charAt(text.length() - 1);
        return quoted ? text.substring(1, text.length() - 1) : text;
    }

    /** Converts an angle to degrees. An angle with no unit is in degrees already. */
    public static double degrees(double angle, String unit) {
        return switch (unit) {
            case "grad" -> angle * 0.9;
            case "rad" -> Math.toDegrees(angle);
            case "turn" -> angle * 360;
            default -> angle;
        };
    }

    /** Drops comments, and makes all white space plain spaces. */
    static String normalised(String text) {
        var plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\'') {
                int end = Math.min(endOfString(text, i), text.length() - 1);
                plain.append(text, i, end + 1);
                i = end;
            } else if (text.startsWith("/*", i)) {
                int end = text.indexOf("*/", i + 2);
                i = end < 0 ? text.length() : end + 1;
            } else {
                plain.append(Character.isWhitespace(c) ? ' ' : c);
            }
        }
        return plain.toString();
    }

    private static int endOfString(String text, int start) {
        int i = start + 1;
        while (i < text.length() && text.charAt(i) != text.charAt(start)) {
            i += text.charAt(i) == '\\' ? 2 : 1;
        }
        return i;
    }
}
