package waggle.editor.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import waggle.editor.document.Signal;
import waggle.editor.edit.Clip;
import waggle.levels.json.RecordReader;
import waggle.levels.json.RecordWriter;

/** The designer's stamps: named groups of objects, each in a file of its own, for use in any level. */
public final class Stamps {
    private final Path folder;
    private final Signal changed = new Signal();
    private final Map<Path, Clip> stamps = new TreeMap<>();

    /** Files that cannot be read, such as those of a newer format, are left alone. */
    public Stamps(Path folder) {
        this.folder = folder;
        for (Path file : FileNames.jsonIn(folder)) {
            RecordReader.read(file, Clip.class)
                    .value()
                    .filter(stamp -> !stamp.objects().isEmpty())
                    .ifPresent(stamp -> stamps.put(file, stamp));
        }
    }

    public List<Clip> all() {
        return List.copyOf(stamps.values());
    }

    public Signal changed() {
        return changed;
    }

    public void add(Clip stamp) throws IOException {
        Path file = FileNames.unused(folder, FileNames.slug(stamp.name(), "stamp"), ".json");
        RecordWriter.save(stamp, file);
        stamps.put(file, stamp);
        changed.fire();
    }

    public void remove(Clip stamp) throws IOException {
        Optional<Path> file = stamps.keySet().stream()
                .filter(key -> stamp.equals(stamps.get(key)))
                .findFirst();
        if (file.isPresent()) {
            Files.deleteIfExists(file.get());
            stamps.remove(file.get());
            changed.fire();
        }
    }
}
