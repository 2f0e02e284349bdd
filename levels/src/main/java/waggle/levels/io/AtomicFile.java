package waggle.levels.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * Replaces a file atomically. After a failure or a crash, the file has either all of its old content or all of the new.
 */
final class AtomicFile {
    private static final String TEMP_PREFIX = ".waggle-";
    private static final String TEMP_SUFFIX = ".tmp";

    /** A temporary file that has not been written for this long belongs to a process that was killed. */
    private static final Duration TEMP_FILE_MAX_AGE = Duration.ofMinutes(10);

    private AtomicFile() {}

    static void write(Path file, Ownership ownership, SafeFiles.ContentWriter content) throws IOException {
        SafeFiles.requireReplaceable(file, ownership);
        boolean exists = Files.exists(file);
        if (exists && !FileKinds.isFile(file)) {
            // A device or a pipe is written to directly, not replaced by a file. A folder fails here, with the system's
            // message.
            try (OutputStream out = Files.newOutputStream(file)) {
                content.writeTo(out);
            }
            return;
        }
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        Path folder = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        deleteAbandonedTempFiles(folder);
        Path tempFile = folder.resolve(
                TEMP_PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + TEMP_SUFFIX);
        try {
            writeTempFile(tempFile, content);
            if (exists) {
                copyPermissions(target, tempFile);
            }
            // The file may have appeared or changed while the content was written.
            SafeFiles.requireReplaceable(file, ownership);
            RetryingFiles.replace(tempFile, target);
        } finally {
            RetryingFiles.delete(tempFile);
        }
    }

    private static void deleteAbandonedTempFiles(Path folder) {
        Instant oldest = Instant.now().minus(TEMP_FILE_MAX_AGE);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                if (name.startsWith(TEMP_PREFIX)
                        && name.matches(Pattern.quote(TEMP_PREFIX) + "[0-9a-f]{1,16}" + Pattern.quote(TEMP_SUFFIX))
                        && Files.getLastModifiedTime(file).toInstant().isBefore(oldest)) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException | DirectoryIteratorException ignored) {
            // A failure to delete old temporary files must not fail the save. The next save tries again.
        }
    }

    private static void writeTempFile(Path tempFile, SafeFiles.ContentWriter content) throws IOException {
        try (FileChannel channel = SafeFiles.create(tempFile)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                @Override
                public void close() throws IOException {
                    flush(); // The content may close its stream, but the channel has yet to be forced.
                }
            };
            content.writeTo(out);
            out.flush();
            // Without this, a power cut could leave the new name on a file whose bytes never reached the disk.
            channel.force(true);
        }
    }

    private static void copyPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (UnsupportedOperationException | IOException ignored) {
            // Windows and FAT drives have no POSIX permissions to keep.
        }
    }
}
