package waggle.levels.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes file names from display names, and takes file names apart. */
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

    /**
     * A path that every platform can store and that does not exist yet, in any letter case: that name, or else that name
     * with a number.
     */
    public static Path unusedFile(Path folder, String stem, String extension) {
        Map<String, Path> taken = entriesIgnoringCase(folder);
        String name = PortableNames.of(stem + extension);
        for (int number = 2; taken.containsKey(FileNames.toNfc(name)) || Files.exists(folder.resolve(name)); number++) {
            name = PortableNames.of(stem + "-" + number + extension);
        }
        return folder.resolve(name);
    }

    /** The folder's entry of that name as the disk spells it, in whichever letter case; or else the name as given. */
    public static Path spelledAsOnDisk(Path folder, String name) {
        Map<String, Path> entries = entries(folder);
        String nfc = FileNames.toNfc(name);
        return entries.getOrDefault(nfc, entriesIgnoringCase(folder).getOrDefault(nfc, folder.resolve(name)));
    }

    private static Map<String, Path> entriesIgnoringCase(Path folder) {
        Map<String, Path> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        entries.putAll(entries(folder));
        return entries;
    }

    /** None if the folder cannot be read. */
    private static Map<String, Path> entries(Path folder) {
        try {
            return new DirectoryCache().of(folder);
        } catch (IOException e) {
            return Map.of();
        }
    }

    public static String fileName(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return fileName(file).replaceFirst("\\.[^.]*$", "");
    }

    /** The JSON files in a folder, by name; none if it cannot be read. */
    public static List<Path> jsonFilesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> fileName(file).endsWith(".json"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
