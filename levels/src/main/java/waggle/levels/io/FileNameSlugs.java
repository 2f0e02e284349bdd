package waggle.levels.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Makes file names and pack ids from display names: their words in lower case, joined by hyphens. Where that leaves out
 * a part of the name, a hash of the whole name follows, so that "C++" and "C#" stay apart.
 */
public final class FileNameSlugs {
    private static final int MAX_SLUG_LENGTH = 50;
    private static final int MAX_ID_LENGTH = 40;
    private static final int HASH_DIGITS = 8;

    /** A combining mark counts only after a letter or a digit, because emoji contain invisible marks. */
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}]*");

    private FileNameSlugs() {}

    /**
     * Returns a file name, without an extension, that Windows does not reserve. Names that differ only in case or
     * punctuation give the same slug, and {@link FolderEntries#unusedFile} then adds a number.
     */
    public static String slug(String name, String fallback) {
        String text = normalized(name);
        String words = words(text, MAX_SLUG_LENGTH);
        if (words.isEmpty()) {
            return text.isEmpty() ? fallback : withHash(fallback, text);
        }
        boolean complete = hasSameLetters(words, text.replaceAll("[.,:;!?'\"()‘’“”]", ""));
        return PortableNames.of(complete ? words : withHash(words, text));
    }

    /**
     * Returns an id for a new pack. Released versions refuse an id with a combining mark or a character above U+FFFF,
     * so such characters affect only the hash.
     */
    public static String packId(String name) {
        String text = normalized(name);
        String words = words(
                text.replaceAll("\\p{M}", "").replaceAll("[^\\p{L}\\p{Nd}]|[^\\x00-\\uffff]", " "), MAX_ID_LENGTH);
        if (words.isEmpty()) {
            return withHash("pack", text);
        }
        // A file system that ignores case may treat "ı" as "i" and "ß" as "ss", so such names need the hash too.
        boolean complete = hasSameLetters(words.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT), text);
        return complete && PortableNames.problem(words).isEmpty() ? words : withHash(words, text);
    }

    private static String normalized(String name) {
        return FileNames.toLowerCaseNfc(name).strip();
    }

    private static String words(String text, int maxLength) {
        String words = WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.joining("-"));
        int end = words.offsetByCodePoints(0, Math.min(maxLength, words.codePointCount(0, words.length())));
        return words.substring(0, end).replaceFirst("-$", "");
    }

    private static boolean hasSameLetters(String words, String text) {
        return words.replace("-", "").equals(text.replaceAll("[\\s_-]", ""));
    }

    private static String withHash(String words, String text) {
        return words + "-" + Sha256.of(text.getBytes(UTF_8)).substring(0, HASH_DIGITS);
    }
}
