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

    /** The JSON files in a folder, by name. */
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

    private static Map<String, Path> entries(Path folder) {
        try {
            return new DirectoryCache().of(folder);
        } catch (IOException e) {
            return Map.of();
        }
    }
}
