package waggle.web.player.teavm;

import java.text.BreakIterator;
import java.util.Locale;

/**
 * Stands in for {@link BreakIterator} in the page, and takes each code point for a character. The page lays out a sign's
 * words only to tell whether the sign is in sight, because its picture is baked, so a small difference does not show.
 */
public final class CodePointBreakIterator {
    private String text = "";
    private int position;

    public static CodePointBreakIterator getCharacterInstance(Locale locale) {
        return new CodePointBreakIterator();
    }

    public void setText(String newText) {
        text = newText;
        position = 0;
    }

    public int next() {
        if (position == text.length()) {
            return BreakIterator.DONE;
        }
        position += Character.charCount(text.codePointAt(position));
        return position;
    }
}
