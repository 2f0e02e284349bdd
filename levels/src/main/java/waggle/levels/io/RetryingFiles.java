package waggle.levels.io;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Renames and deletes files, trying again for about a second. Windows refuses both while a virus scanner, an indexer or
 * a sync client has the file open.
 */
final class RetryingFiles {
    /** The pause doubles from 1 ms up to this value, so the pauses add up to about a second. */
    private static final long LONGEST_PAUSE_MILLIS = 512;

    @FunctionalInterface
    private interface FileOperation<T> {
        T run() throws IOException;
    }

    private RetryingFiles() {}

    /** Renames {@code draft} over {@code target} in one step. */
    static void replace(Path draft, Path target) throws IOException {
        move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    /** As {@link Files#move}. */
    static Path move(Path source, Path target, CopyOption... options) throws IOException {
        return retry(source, () -> Files.move(source, target, options));
    }

    /** As {@link Files#deleteIfExists}. */
    static boolean delete(Path file) throws IOException {
        return retry(file, () -> Files.deleteIfExists(file));
    }

    private static <T> T retry(Path file, FileOperation<T> operation) throws IOException {
        for (long pause = 1; ; pause *= 2) {
            try {
                return operation.run();
            } catch (DirectoryNotEmptyException | FileAlreadyExistsException | AtomicMoveNotSupportedException e) {
                throw e;
            } catch (FileSystemException e) {
                if (pause > LONGEST_PAUSE_MILLIS || !Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    throw e;
                }
                pause(pause, e);
            }
        }
    }

    private static void pause(long millis, IOException failure) throws IOException {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure;
        }
    }
}
