package waggle.editor.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.RecordReader;
import waggle.levels.format.RecordWriter;

/**
 * Keeps unsaved work in a file of this editor's own. A lock beside it, which dies with the process, tells the work of a
 * killed editor from that of a running one. Safe for several threads.
 */
public final class RecoveryStore implements AutoCloseable {
    /** Work that an editor left behind. */
    public record RecoveryFile(Path file, RecoveryData data) {
        void discard() throws IOException {
            Files.deleteIfExists(file);
            Files.deleteIfExists(lockOf(file));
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
    public List<RecoveryFile> abandonedFiles() {
        return FileNameSlugs.jsonFilesIn(folder).stream()
                .filter(other -> !other.equals(file) && !isLocked(other))
                .flatMap(other -> RecordReader.read(other, RecoveryData.class).value().stream()
                        .map(data -> new RecoveryFile(other, data)))
                .toList();
    }

    /** Stores the draft, or with null forgets it. */
    public synchronized void write(@Nullable RecoveryData data) throws IOException {
        if (closed) {
            return;
        } else if (data == null) {
            Files.deleteIfExists(file);
            return;
        } else if (lock == null) {
            Files.createDirectories(folder);
            lock = FileChannel.open(lockOf(file), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.lock();
        }
        RecordWriter.save(data, file);
    }

    /** Gives up the lock. A draft that is still kept becomes an orphan. */
    @Override
    public synchronized void close() throws IOException {
        closed = true;
        if (lock != null) {
            lock.close();
            Files.deleteIfExists(lockOf(file));
        }
    }

    /** Forgets the draft for good: a write that is still on its way cannot bring it back. */
    public synchronized void deleteAndClose() throws IOException {
        write(null);
        close();
    }

    private static boolean isLocked(Path recoveryFile) {
        try (FileChannel channel = FileChannel.open(lockOf(recoveryFile), StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static Path lockOf(Path recoveryFile) {
        return recoveryFile.resolveSibling(FileNameSlugs.fileName(recoveryFile) + ".lock");
    }
}
