package waggle.levels.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.HexFormat;

/** Formats JSON values, the same way in every locale and on every JDK. */
public final class JsonText {
    private JsonText() {}

    /** The shortest text that reads back as exactly this number. */
    public static String number(double value) {
        if (isWhole(value)) {
            return Long.toString((long) value);
        }
        // This uses Jackson's routine, because the digits that Double.toString gives changed in JDK 19.
        String text = NumberOutput.toString(value, true);
        boolean readable = Math.abs(value) >= 1e-9 && Math.abs(value) < 1e15;
        return readable && text.indexOf('E') > 0
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    static void number(double value, StringBuilder out) {
        if (isWhole(value)) {
            out.append((long) value);
        } else {
            out.append(number(value));
        }
    }

    private static boolean isWhole(double value) {
        return Math.abs(value) < 1e15 && value == (long) value;
    }

    public static String string(String text) {
        StringBuilder out = new StringBuilder();
        string(text, out);
        return out.toString();
    }

    public static void string(String text, StringBuilder out) {
        int plain = 0;
        while (plain < text.length() && isPlainAscii(text.charAt(plain))) {
            plain++;
        }
        // Appending a whole string is one array copy, whereas appending a range copies one character at a time.
        out.append('"').append(text.substring(0, plain));
        for (int i = plain; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (Character.isHighSurrogate(c)
                    && i + 1 < text.length()
                    && Character.isLowSurrogate(text.charAt(i + 1))) {
                out.append(c).append(text.charAt(++i));
            } else if (PlainText.isControl(c) || Character.isSurrogate(c)) {
                escape(c, out);
            } else {
                out.append(c);
            }
        }
        out.append('"');
    }

    private static boolean isPlainAscii(char c) {
        return c >= ' ' && c <= '~' && c != '"' && c != '\\';
    }

    static void escape(char c, StringBuilder out) {
        switch (c) {
            case '\n' -> out.append("\\n");
            case '\r' -> out.append("\\r");
            case '\t' -> out.append("\\t");
            default -> out.append("\\u").append(HexFormat.of().toHexDigits(c));
        }
    }

    /** Appends compact JSON with a space after each comma and colon. */
    static void appendSpaced(String compact, StringBuilder out) {
        boolean inString = false;
        for (int i = 0; i < compact.length(); i++) {
            char c = compact.charAt(i);
            out.append(c);
            if (c == '\\') {
                out.append(compact.charAt(++i));
            } else if (c == '"') {
                inString = !inString;
            } else if (!inString && (c == ',' || c == ':')) {
                out.append(' ');
            }
        }
    }
}
