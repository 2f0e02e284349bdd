package waggle.game.player.profile;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.RecordReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.JsonRecord;

/**
 * A file in the player's folder that is protected against loss. Each save takes a lock, starts from what is on disk at
 * that moment, and atomically writes both the file and a backup. A damaged file is set aside and the backup takes its
 * place. A file in a newer format is left alone.
 */
public final class SaveFile<T extends JsonRecord> {
    /** File locks keep other processes out, but not other threads. */
    private static final Object THREAD_LOCK = new Object();

    private final Path home;
    private final String name;
    private final Class<T> type;
    private final Consumer<String> warn;

    private SaveFile(Path home, String name, Class<T> type, Consumer<String> warn) {
        this.home = home;
        this.name = name;
        this.type = type;
        this.warn = warn;
    }

    /** {@code warn} is called when a damaged file is set aside. */
    public static SaveFile<PlayerProgress> progress(Path home, Consumer<String> warn) {
        return new SaveFile<>(home, "progress", PlayerProgress.class, warn);
    }

    public static SaveFile<GameSettings> settings(Path home, Consumer<String> warn) {
        return new SaveFile<>(home, "settings", GameSettings.class, warn);
    }

    public static SaveFile<AddedCatalogs> catalogs(Path home, Consumer<String> warn) {
        return new SaveFile<>(home, "catalogs", AddedCatalogs.class, warn);
    }

    public Path path() {
        return home.resolve(name + ".json");
    }

    private Path backup() {
        return home.resolve(name + ".backup.json");
    }

    /** The last good content, or the defaults. Writes only to repair a damaged file. */
    public T read() throws IOException {
        if (Files.notExists(path()) && Files.notExists(backup())) {
            return JsonRecord.defaults(type);
        }
        Optional<T> valid = parse(path());
        return valid.isPresent() ? valid.get() : update(UnaryOperator.identity());
    }

    /** Applies a change to what is on disk now, and returns what was saved. */
    public T update(UnaryOperator<T> change) throws IOException {
        synchronized (THREAD_LOCK) {
            Files.createDirectories(home);
            try (FileChannel lock = SafeFiles.openLockFile(home.resolve(name + ".lock"))) {
                lock.lock();
                T changed = change.apply(lastGood());
                RecordWriter.save(changed, path(), Ownership.inOwnFolder(home));
                RecordWriter.save(changed, backup(), Ownership.inOwnFolder(home));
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
        return JsonRecord.defaults(type);
    }

    /**
     * Returns empty for a missing or damaged file. Throws for an unreadable file or a newer format, which may be
     * intact.
     */
    private Optional<T> parse(Path file) throws IOException {
        ParseResult<T> parsed;
        try {
            parsed = RecordReader.read(RecordReader.readLimited(file), file.toString(), type);
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        }
        for (Problem problem : parsed.errors()) {
            if (problem.code() == ProblemCode.NEWER_FORMAT) {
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
        SafeFiles.move(damaged, aside);
        warn.accept(damaged.getFileName() + " was damaged, and is set aside as " + aside + ".");
    }
}
