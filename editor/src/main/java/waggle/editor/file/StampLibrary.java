package waggle.editor.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.operation.ClipboardData;
import waggle.levels.format.RecordReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.FileNameSlugs;
import waggle.levels.io.FolderEntries;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;

/**
 * The stamps, which are named sets of objects for use in any level. Some come with Waggle, and each of the user's own
 * is stored in a separate file.
 */
public final class StampLibrary {
    private static final List<String> BUILT_IN = List.of(
            "walled-garden",
            "flower-bed",
            "lily-pond",
            "rockery",
            "slalom",
            "speed-bend",
            "flower-spiral",
            "pinball",
            "wasp-patrol",
            "short-cut");

    private final Path folder;
    private final ChangeNotifier changed = new ChangeNotifier();
    private final Map<Path, ClipboardData> stamps = new TreeMap<>();

    /** Files that cannot be read, such as those of a newer format, are left alone. */
    public StampLibrary(Path folder) {
        this.folder = folder;
        for (Path file : FolderEntries.jsonFilesIn(folder)) {
            RecordReader.read(file, ClipboardData.class)
                    .value()
                    .filter(stamp -> !stamp.objects().isEmpty())
                    .ifPresent(stamp -> stamps.put(file, stamp));
        }
    }

    public static List<ClipboardData> builtIn() {
        return BUILT_IN.stream().map(StampLibrary::readBuiltIn).toList();
    }

    /** The user's own stamps. */
    public List<ClipboardData> all() {
        return List.copyOf(stamps.values());
    }

    public ChangeNotifier changed() {
        return changed;
    }

    public void add(ClipboardData stamp) throws IOException {
        Path file = FolderEntries.unusedFile(folder, FileNameSlugs.slug(stamp.name(), "stamp"), ".json");
        RecordWriter.save(stamp, file, Ownership.NEW_FILE);
        stamps.put(file, stamp);
        changed.fire();
    }

    public void remove(ClipboardData stamp) throws IOException {
        Optional<Path> file = stamps.keySet().stream()
                .filter(key -> stamp.equals(stamps.get(key)))
                .findFirst();
        if (file.isPresent()) {
            SafeFiles.delete(file.get(), Ownership.NAMED_BY_USER);
            stamps.remove(file.get());
            changed.fire();
        }
    }

    private static ClipboardData readBuiltIn(String name) {
        String file = "stamps/" + name + ".json";
        try (InputStream in = Objects.requireNonNull(StampLibrary.class.getResourceAsStream(file))) {
            return RecordReader.read(in.readAllBytes(), file, ClipboardData.class)
                    .orThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
