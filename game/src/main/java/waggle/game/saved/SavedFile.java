package waggle.game.saved;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import waggle.levels.json.Parsed;
import waggle.levels.json.Problem;
import waggle.levels.json.RecordReader;
import waggle.levels.json.RecordWriter;
import waggle.levels.model.Limits;
import waggle.levels.model.Part;

/**
 * A file in the player's folder that is never lost. Each save is atomic, made under a lock from what is on disk at that
 * moment, and repeated in a backup. A damaged file is set aside and the backup takes its place; one of a newer format is
 * left alone.
 */
public final class SavedFile<T extends Part> {
    /** File locks keep other processes out, but not other threads. */
    private static final Object THIS_PROCESS = new Object();

    private final Path home;
    private final String name;
    private final Class<T> type;
    private final Consumer<String> warn;

    private SavedFile(Path home, String name, Class<T> type, Consumer<String> warn) {
        this.home = home;
        this.name = name;
        this.type = type;
        this.warn = warn;
    }

    /** {@code warn} hears of a file that was set aside. */
    public static SavedFile<Progress> progress(Path home, Consumer<String> warn) {
        return new SavedFile<>(home, "progress", Progress.class, warn);
    }

    public static SavedFile<Settings> settings(Path home, Consumer<String> warn) {
        return new SavedFile<>(home, "settings", Settings.class, warn);
    }

    public Path path() {
        return home.resolve(name + ".json");
    }

    private Path backup() {
        return home.resolve(name + ".backup.json");
    }

    /** The last good content, or the defaults. Writes only to mend damage. */
    public T read() throws IOException {
        if (Files.notExists(path()) && Files.notExists(backup())) {
            return Part.defaults(type);
        }
        Optional<T> sound = parse(path());
        return sound.isPresent() ? sound.get() : update(UnaryOperator.identity());
    }

    /** Applies a change to what is on disk now, and returns what was saved. */
    public T update(UnaryOperator<T> change) throws IOException {
        synchronized (THIS_PROCESS) {
            Files.createDirectories(home);
            try (FileChannel lock = FileChannel.open(home.resolve(name + ".lock"), CREATE, WRITE)) {
                lock.lock();
                T changed = change.apply(lastGood());
                RecordWriter.save(changed, path());
                RecordWriter.save(changed, backup());
                return changed;
            }
        }
    }

    private T lastGood() throws IOException {
        for (Path file : List.of(path(), backup())) {
            Optional<T> content = parse(file);
            if (content.isPresent()) {
                return content.get();
            } else if (Files.exists(file)) {
                setAside(file);
            }
        }
        return Part.defaults(type);
    }

    /** Empty for a missing or damaged file. One that cannot be read, or is newer, may be sound, and so throws. */
    private Optional<T> parse(Path file) throws IOException {
        Parsed<T> parsed;
        try (InputStream in = Files.newInputStream(file)) {
            parsed = RecordReader.read(in.readNBytes(Limits.FILE_BYTES + 1), file.toString(), type);
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        }
        for (Problem problem : parsed.errors()) {
            if (problem.message().matches("format \\d+ is newer .*")) {
                throw new IOException(problem.message());
            }
        }
        return parsed.value();
    }

    private void setAside(Path damaged) throws IOException {
        Path aside;
        int number = 1;
        do {
            aside = home.resolve(name + ".damaged-" + number++ + ".json");
        } while (Files.exists(aside, LinkOption.NOFOLLOW_LINKS));
        Files.move(damaged, aside);
        warn.accept(damaged.getFileName() + " was damaged, and is set aside as " + aside + ".");
    }
}
