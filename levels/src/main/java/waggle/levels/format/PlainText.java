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
        return '"' + (text.length() > QUOTED_LENGTH ? start(text, QUOTED_LENGTH) + "…" : text) + '"';
    }

    /** The first {@code length} chars of a longer text, or one fewer if the cut would split a surrogate pair. */
    public static String start(String text, int length) {
        return text.substring(
                0, Character.isSurrogatePair(text.charAt(length - 1), text.charAt(length)) ? length - 1 : length);
    }

    /** The text with a capital first letter, as at the start of a sentence. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    static boolean isControl(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }
}
