package waggle.levels.format;

/** Makes a stranger's text safe to show. */
public final class PlainText {
    private static final int QUOTED_LENGTH = 60;

    private PlainText() {}

    /** Spells out whatever could move a terminal's cursor, break the line or reverse the text. */
    public static String of(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isControl(c)) {
                JsonText.escape(c, plain);
            } else {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    /** A value in quotes for a message, cut short if it is long. */
    public static String quote(String text) {
        return '"' + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "…" : text) + '"';
    }

    static boolean isControl(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }
}
