package waggle.levels.io;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Directory listings, each read once. On every platform, a lookup here is case-sensitive and ignores Unicode normalization. Thread-safe.
 */
public final class DirectoryCache {
    private final Map<Path, Map<String, Path>> folders = new HashMap<>();

    /** The folder's entries by their NFC names. */
    public synchronized Map<String, Path> of(Path folder) throws IOException {
        Map<String, Path> entries = folders.get(folder);
        if (entries == null) {
            entries = read(folder);
            folders.put(folder, entries);
        }
        return entries;
    }

    private static Map<String, Path> read(Path folder) throws IOException {
        Map<String, Path> entries = new HashMap<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Path entry : stream) {
                String stored = entry.getFileName().toString();
                String name = FileNames.toNfc(stored);
                // If a name exists in both Unicode forms, the NFC form wins, whichever is listed first.
                if (name.equals(stored) || !entries.containsKey(name)) {
                    entries.put(name, entry);
                }
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e.getMessage(), e);
        }
        return entries;
    }
}
