package waggle.levels.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Looks names up in one folder. A folder that cannot be read counts as empty. */
public final class FolderEntries {
    private FolderEntries() {}

    /** Returns the JSON files in a folder, sorted by name. */
    public static List<Path> jsonFilesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> FileNames.of(file).endsWith(".json"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    /**
     * Returns a path that every platform can store and that does not exist yet in any letter case. If the given name is
     * taken, a number is added to it.
     */
    public static Path unusedFile(Path folder, String stem, String extension) {
        Map<String, Path> taken = entriesIgnoringCase(folder);
        String name = PortableNames.of(stem + extension);
        for (int number = 2; taken.containsKey(FileNames.toNfc(name)) || Files.exists(folder.resolve(name)); number++) {
            name = PortableNames.of(stem + "-" + number + extension);
        }
        return folder.resolve(name);
    }

    /**
     * Returns the entry that has this name in any letter case, spelled as it is on the disk. If there is no such entry,
     * the name is used as given.
     */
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

    private static Map<String, Path> entries(Path folder) {
        try {
            return new DirectoryCache().of(folder);
        } catch (IOException e) {
            return Map.of();
        }
    }
}
