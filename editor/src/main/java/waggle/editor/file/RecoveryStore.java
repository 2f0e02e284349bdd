package waggle.editor.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.RecordReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.FileNames;
import waggle.levels.io.FolderEntries;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;

/**
 * Stores unsaved work in one file for each tab. A file lock, which is released when the process dies, distinguishes the
 * file of a crashed editor from that of a running editor. It is thread-safe.
 */
public final class RecoveryStore implements AutoCloseable {
    /** The recovery file of an editor that is no longer running. */
    public record RecoveryFile(Path file, RecoveryData data) {
        void discard() throws IOException {
            SafeFiles.delete(file, Ownership.NAMED_BY_USER);
            SafeFiles.delete(lockOf(file), Ownership.TEMPORARY_FILE);
        }
    }

    private final Path folder;
    private final Path file;
    private @Nullable FileChannel lock;
    private boolean closed;

    public RecoveryStore(Path folder) {
        this.folder = folder;
        file = folder.resolve(UUID.randomUUID() + ".json");
    }

    /** A file that cannot be read, such as one of a newer format, is left alone. */
    public static List<RecoveryFile> abandonedFiles(Path folder) {
        return FolderEntries.jsonFilesIn(folder).stream()
                .filter(other -> !isLocked(other))
                .flatMap(other -> RecordReader.read(other, RecoveryData.class).value().stream()
                        .map(data -> new RecoveryFile(other, data)))
                .toList();
    }

    /** Writes the recovery file, or deletes it if {@code data} is null. */
    public synchronized void write(@Nullable RecoveryData data) throws IOException {
        if (closed) {
            return;
        } else if (data == null) {
            SafeFiles.delete(file, Ownership.inOwnFolder(folder));
            return;
        } else if (lock == null) {
            Files.createDirectories(folder);
            FileChannel channel = SafeFiles.openLockFile(lockOf(file));
            try {
                channel.lock();
            } catch (IOException e) {
                // Some network drives have no locks. A copy that a second editor may offer too early is better than no
                // copy.
            }
            lock = channel;
        }
        RecordWriter.save(data, file, Ownership.inOwnFolder(folder));
    }

    /** Releases the lock. A recovery file that still exists then counts as abandoned. */
    @Override
    public synchronized void close() throws IOException {
        closed = true;
        if (lock != null) {
            lock.close();
            SafeFiles.delete(lockOf(file), Ownership.TEMPORARY_FILE);
        }
    }

    /** Deletes the recovery file, and ignores any write that is still pending. */
    public synchronized void deleteAndClose() throws IOException {
        write(null);
        close();
    }

    private static boolean isLocked(Path recoveryFile) {
        if (!Files.exists(lockOf(recoveryFile))) {
            return false;
        }
        try (FileChannel channel = SafeFiles.openLockFile(lockOf(recoveryFile))) {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static Path lockOf(Path recoveryFile) {
        return recoveryFile.resolveSibling(FileNames.of(recoveryFile) + ".lock");
    }
}
