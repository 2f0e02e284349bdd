package waggle.levels.io;

import java.util.Locale;

/** Makes file names from display names. */
public final class FileNameSlugs {
    private static final int MAX_LENGTH = 50;

    private FileNameSlugs() {}

    /** Letters and digits of any script, in lower case, joined by hyphens. Never a name that Windows reserves. */
    public static String slug(String name, String fallback) {
        String words = name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
                .strip();
        int end = words.offsetByCodePoints(0, Math.min(MAX_LENGTH, words.codePointCount(0, words.length())));
        return words.isEmpty()
                ? fallback
                : PortableNames.of(words.substring(0, end).strip().replace(' ', '-'));
    }
}
