package waggle.levels.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Turns paths into a canonical form, so that they can be compared even if their files do not exist yet. */
public final class RealPaths {
    private RealPaths() {}

    /** Returns the absolute path, with all links and ".." resolved as if any missing folders had been created. */
    public static Path of(Path path) throws IOException {
        Path absolute = path.toAbsolutePath();
        Path parent = absolute.getParent();
        if (parent == null || Files.exists(absolute)) {
            return absolute.toRealPath();
        }
        // A ".." after a missing folder can lead back to something that exists.
        Path resolved = of(parent).resolve(absolute.getFileName()).normalize();
        return Files.exists(resolved) ? resolved.toRealPath() : resolved;
    }

    /** Whether writing to {@code output} would write to a file or folder that exists. */
    public static boolean isSameFile(Path output, Path existing) throws IOException {
        Path reachable = reachable(output);
        return Files.exists(reachable) && Files.isSameFile(reachable, existing);
    }

    /**
     * Returns the path as given, unless it has a ".." after a missing folder. The system cannot follow such a path, so
     * it is resolved here.
     */
    public static Path reachable(Path path) throws IOException {
        Path walked = path.getRoot();
        for (Path name : path) {
            if (name.toString().equals("..") && walked != null && !Files.exists(walked)) {
                return of(path);
            }
            walked = walked == null ? name : walked.resolve(name);
        }
        return path;
    }
}
