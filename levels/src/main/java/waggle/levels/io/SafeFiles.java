package waggle.levels.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The only way in which Waggle writes, moves or deletes a file. A method that could lose a file's content takes an
 * {@link Ownership}, and throws {@link ForeignFileException} for a file that it does not cover.
 */
public final class SafeFiles {
    /** Writes a file's content. */
    @FunctionalInterface
    public interface ContentWriter {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFiles() {}

    public static void write(Path file, Ownership ownership, String text) throws IOException {
        write(file, ownership, text.getBytes(UTF_8));
    }

    public static void write(Path file, Ownership ownership, byte[] bytes) throws IOException {
        write(file, ownership, out -> out.write(bytes));
    }

    /**
     * Writes a file atomically, so that a failure or a crash leaves either the old content or the new. It creates
     * missing folders, follows a symbolic link, and keeps the old file's permissions.
     */
    public static void write(Path file, Ownership ownership, ContentWriter content) throws IOException {
        AtomicFile.write(RealPaths.reachable(file), ownership, content);
    }

    /** Copies a file, as {@link #write(Path, Ownership, ContentWriter)} writes one. */
    public static void copy(Path source, Path target, Ownership ownership) throws IOException {
        write(target, ownership, out -> Files.copy(source, out));
    }

    /** Renames {@code source} over {@code target} in one step. {@code ownership} applies to the target. */
    public static void replace(Path source, Path target, Ownership ownership) throws IOException {
        requireReplaceable(target, ownership);
        RetryingFiles.replace(source, target);
    }

    /** Moves a file, and fails if the target exists. */
    public static void move(Path source, Path target) throws IOException {
        RetryingFiles.move(source, target);
    }

    /** Returns whether the file existed. */
    public static boolean delete(Path file, Ownership ownership) throws IOException {
        requireReplaceable(file, ownership);
        return RetryingFiles.delete(file);
    }

    /**
     * Deletes a file if the ownership covers it, and otherwise leaves it without an error. Returns whether it was
     * deleted.
     */
    public static boolean deleteIfOwned(Path file, Ownership ownership) throws IOException {
        return isReplaceable(file, ownership) && RetryingFiles.delete(file);
    }

    /** Returns whether the folder was deleted. A link to a folder stays. */
    public static boolean deleteFolderIfEmpty(Path folder) throws IOException {
        try {
            return Files.isDirectory(folder, NOFOLLOW_LINKS) && RetryingFiles.delete(folder);
        } catch (DirectoryNotEmptyException e) {
            return false;
        }
    }

    /**
     * Whether the file is missing or covered by the ownership. A caller with several files to write can ask this before
     * it changes any of them.
     */
    public static boolean isReplaceable(Path file, Ownership ownership) throws IOException {
        Path reachable = RealPaths.reachable(file);
        return !Files.exists(reachable, NOFOLLOW_LINKS) || ownership.covers(reachable);
    }

    /** Throws a {@link ForeignFileException} unless {@link #isReplaceable} is true. */
    public static void requireReplaceable(Path file, Ownership ownership) throws IOException {
        if (!isReplaceable(file, ownership)) {
            throw new ForeignFileException(file);
        }
    }

    /** Opens a file that must not exist yet. */
    public static FileChannel create(Path file) throws IOException {
        return FileChannel.open(file, CREATE_NEW, WRITE);
    }

    /** Opens a file to add to its end, and makes it if it is missing. */
    public static OutputStream append(Path file) throws IOException {
        return Files.newOutputStream(file, CREATE, APPEND);
    }

    /** Opens a file in order to lock it, and makes it if it is missing. Its content stays. */
    public static FileChannel openLockFile(Path file, LinkOption... linkOptions) throws IOException {
        Set<OpenOption> options = new HashSet<>(List.of(linkOptions));
        options.add(CREATE);
        options.add(WRITE);
        return FileChannel.open(file, options);
    }
}
