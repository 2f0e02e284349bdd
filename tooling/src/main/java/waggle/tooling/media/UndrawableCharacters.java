package waggle.tooling.media;

import java.awt.Font;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import waggle.levels.format.PlainText;

/** Finds the characters of a text that the game cannot draw. */
public final class UndrawableCharacters {
    private static final int MAX_NAMED = 8;

    /** The game's own font and every system's fonts have the Latin letters and the common punctuation. */
    private static final Pattern ALWAYS_DRAWN =
            Pattern.compile("[\\s\\x20-\\x7e\\xa0-\\u017f\\u2013\\u2014\\u2018-\\u201e\\u2026]*+");

    /**
     * Characters that are shown as emoji. Emoji fonts hold pictures instead of outlines, so the game cannot draw them.
     * They are reported even if a plain font on this machine has them, because other machines would draw nothing.
     */
    private static final Pattern EMOJI =
            Pattern.compile("[\\x{1f000}-\\x{1faff}\\ufe0f\\u20e3\\u231a\\u231b\\u23e9-\\u23ec"
                    + "\\u23f0\\u23f3\\u25fd\\u25fe\\u2614\\u2615\\u2648-\\u2653\\u267f\\u2693\\u26a1\\u26aa\\u26ab\\u26bd\\u26be"
                    + "\\u26c4\\u26c5\\u26ce\\u26d4\\u26ea\\u26f2\\u26f3\\u26f5\\u26fa\\u26fd\\u2705\\u270a\\u270b\\u2728\\u274c"
                    + "\\u274e\\u2753-\\u2755\\u2757\\u2795-\\u2797\\u27b0\\u27bf\\u2b1b\\u2b1c\\u2b50\\u2b55]");

    private static final Pattern PRIVATE_OR_CONTROL = Pattern.compile("[\\p{Co}\\p{Cc}\\p{Cs}]");
    private static final Pattern GRAPHEME = Pattern.compile("\\X");

    private UndrawableCharacters() {}

    /** Lists the undrawable characters with their code points, for a message. Returns empty if all can be drawn. */
    public static Optional<String> in(String text) {
        if (ALWAYS_DRAWN.matcher(text).matches()) {
            return Optional.empty();
        }
        List<String> found = GRAPHEME.matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .filter(UndrawableCharacters::isUndrawable)
                .map(each -> PlainText.quote(each) + String.format(Locale.ROOT, " (U+%04X)", each.codePointAt(0)))
                .toList();
        String more = found.size() > MAX_NAMED ? " and " + (found.size() - MAX_NAMED) + " more" : "";
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join(", ", found.subList(0, Math.min(found.size(), MAX_NAMED))) + more);
    }

    private static boolean isUndrawable(String character) {
        return !ALWAYS_DRAWN.matcher(character).matches()
                && (EMOJI.matcher(character).find()
                        || PRIVATE_OR_CONTROL.matcher(character).find()
                        || !hasSystemFont(character));
    }

    /** The game falls back to the system's sans-serif font for characters that its own font lacks. */
    private static boolean hasSystemFont(String character) {
        try {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1).canDisplayUpTo(character) < 0;
        } catch (RuntimeException | LinkageError | InternalError e) {
            // A build server may have no fonts at all, which says nothing about the players' machines.
            return true;
        }
    }
}
