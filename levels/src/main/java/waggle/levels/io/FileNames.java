package waggle.levels.io;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** How file names are taken apart, compared and ordered, whatever the platform and the locale. */
public final class FileNames {
    private static final List<String> IGNORED_SUFFIXES = List.of("~", "#", ".bak", ".orig", ".swp", ".tmp");
    private static final List<String> IGNORED_NAMES =
            List.of("__MACOSX", "Thumbs.db", "ehthumbs.db", "desktop.ini", "Icon\r");

    private FileNames() {}

    /** Returns the last element of a path. */
    public static String of(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return of(file).replaceFirst("\\.[^.]*$", "");
    }

    /** Equal for two names that differ only in case or in Unicode form, which some file systems treat as one name. */
    public static String toLowerCaseNfc(String name) {
        return toNfc(name).toLowerCase(Locale.ROOT);
    }

    /** The name in Unicode's composed form (NFC); some file systems store the decomposed one. */
    public static String toNfc(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > 0x7f) {
                return Normalizer.normalize(name, Normalizer.Form.NFC);
            }
        }
        return name;
    }

    /** Whether this is a hidden file, an editor's backup or something that a file manager left behind. */
    public static boolean isIgnored(String name) {
        for (String suffix : IGNORED_SUFFIXES) {
            if (name.endsWith(suffix)) {
                return true;
            }
        }
        for (String ignored : IGNORED_NAMES) {
            if (name.equalsIgnoreCase(ignored)) {
                return true;
            }
        }
        return name.startsWith(".");
    }

    /** Natural sort order: {@code 2} before {@code 10}. */
    public static int compareNatural(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int order;
            if (isDigit(a, i) && isDigit(b, j)) {
                i = skipZeros(a, i);
                j = skipZeros(b, j);
                int digits = countDigits(a, i);
                order = digits - countDigits(b, j);
                for (int k = 0; order == 0 && k < digits; k++) {
                    order = a.charAt(i++) - b.charAt(j++);
                }
            } else {
                order = a.charAt(i++) - b.charAt(j++);
            }
            if (order != 0) {
                return order;
            }
        }
        int longer = (a.length() - i) - (b.length() - j);
        return longer != 0 ? longer : a.compareTo(b);
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static int skipZeros(String text, int from) {
        int at = from;
        while (text.charAt(at) == '0' && isDigit(text, at + 1)) {
            at++;
        }
        return at;
    }

    private static int countDigits(String text, int from) {
        int end = from;
        while (isDigit(text, end)) {
            end++;
        }
        return end - from;
    }
}
