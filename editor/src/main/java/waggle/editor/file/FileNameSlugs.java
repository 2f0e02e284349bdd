package waggle.editor.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Makes file names from display names, and takes file names apart. */
public final class FileNameSlugs {
    private static final int MAX_LENGTH = 50;

    private FileNameSlugs() {}

    /** Letters and digits of any script, in lower case, joined by hyphens. */
    public static String slug(String name, String fallback) {
        String words = name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
                .strip();
        int end = words.offsetByCodePoints(0, Math.min(MAX_LENGTH, words.codePointCount(0, words.length())));
        return words.isEmpty() ? fallback : words.substring(0, end).strip().replace(' ', '-');
    }

    /** A path that does not exist yet: that name, or else that name with a number. */
    public static Path unusedFile(Path folder, String stem, String extension) {
        Path file = folder.resolve(stem + extension);
        for (int number = 2; Files.exists(file); number++) {
            file = folder.resolve(stem + "-" + number + extension);
        }
        return file;
    }

    public static String fileName(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return fileName(file).replaceFirst("\\.[^.]*$", "");
    }

    /** The JSON files in a folder, by name; none if it cannot be read. */
    static List<Path> jsonFilesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> fileName(file).endsWith(".json"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
