package waggle.tooling.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;

/** Tidies a folder that holds one cache of web exports for each source. */
public final class WebCaches {
    private WebCaches() {}

    /** Deletes the caches that are not wanted any more. A cache that cannot be deleted is left for the next time. */
    public static void deleteStale(Path caches, DirectoryStream.Filter<Path> isStale) {
        try (DirectoryStream<Path> stale = Files.newDirectoryStream(caches, isStale)) {
            for (Path cache : stale) {
                delete(cache);
            }
        } catch (IOException | UncheckedIOException | DirectoryIteratorException e) {
            // A cache that stays costs only disk space.
        }
    }

    /** Deletes one cache with all that it holds. Links are not followed. */
    public static void delete(Path cache) throws IOException {
        try (Stream<Path> files = Files.walk(cache)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                SafeFiles.delete(file, Ownership.inOwnFolder(cache));
            }
        }
    }
}
