package waggle.tooling.pack.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import waggle.levels.io.FileNames;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;

/**
 * Records when the user last asked to install or uninstall each pack, so that a slow, earlier install cannot undo a
 * later request. Use it between {@link #lock} and {@link #close}, which keep out other threads and processes. A failure
 * to lock or to write is not an error, because a pack must be removable from a full disk.
 */
final class PackChangeLog implements AutoCloseable {
    /** No download runs for longer than this. */
    private static final Duration KEPT_FOR = Duration.ofDays(30);

    /** A process can hold a file's lock only once, so its threads take turns first. */
    private static final ReentrantLock THREADS = new ReentrantLock();

    private final Path home;

    /** A line for each pack: the time in microseconds, a space and the id. */
    private final Path file;

    private boolean locked;
    private @Nullable FileChannel lockFile;

    PackChangeLog(Path home) {
        this.home = home;
        file = home.resolve("pack-changes");
    }

    @SuppressWarnings("LockNotBeforeTry") // It is released by close().
    void lock() {
        THREADS.lock();
        locked = true;
        try {
            lockFile = SafeFiles.openLockFile(Files.createDirectories(home).resolve("pack-changes.lock"));
            lockFile.lock();
        } catch (IOException ignored) {
            // Some network drives have no locks.
        }
    }

    boolean changedAfter(String id, Instant time) {
        return read().getOrDefault(keyOf(id), Long.MIN_VALUE) > micros(time);
    }

    void add(String id, Instant time) {
        Map<String, Long> changes = read();
        changes.put(keyOf(id), micros(time));
        var text = new StringBuilder();
        for (Map.Entry<String, Long> change : changes.entrySet()) {
            text.append(change.getValue()).append(' ').append(change.getKey()).append('\n');
        }
        try {
            SafeFiles.write(file, Ownership.inOwnFolder(home), text.toString());
        } catch (IOException ignored) {
            // The install or uninstall itself has succeeded, so this is not an error.
        }
    }

    /** Ignores times in the future, which would otherwise block every install after the clock was set back. */
    private Map<String, Long> read() {
        Instant now = Instant.now();
        Map<String, Long> changes = new TreeMap<>();
        try {
            for (String line : Files.readAllLines(file, UTF_8)) {
                String[] parts = line.split(" ", 2);
                long time = Long.parseLong(parts[0]);
                if (parts.length == 2 && time <= micros(now) && time > micros(now.minus(KEPT_FOR))) {
                    changes.put(parts[1], time);
                }
            }
        } catch (IOException | NumberFormatException missingOrDamaged) {
            // The next change writes the file anew.
        }
        return changes;
    }

    private static long micros(Instant time) {
        return ChronoUnit.MICROS.between(Instant.EPOCH, time);
    }

    private static String keyOf(String id) {
        return FileNames.toLowerCaseNfc(id).replace('\n', ' ').replace('\r', ' ');
    }

    @Override
    public void close() throws IOException {
        try {
            if (lockFile != null) {
                lockFile.close();
            }
        } finally {
            if (locked) {
                THREADS.unlock();
            }
        }
    }
}
