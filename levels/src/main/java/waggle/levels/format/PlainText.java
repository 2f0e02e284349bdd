package waggle.levels.format;

/** Makes untrusted text safe to display. */
public final class PlainText {
    private static final int QUOTED_LENGTH = 60;

    private PlainText() {}

    /** Escapes the characters that could move a terminal's cursor, break the line or reverse the text. */
    public static String of(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isControl(c)) {
                JsonText.escape(c, escaped);
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    /** A value in quotes for a message, truncated if it is long. */
    public static String quote(String text) {
        return '"' + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "…" : text) + '"';
    }

    static boolean isControl(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }
}
