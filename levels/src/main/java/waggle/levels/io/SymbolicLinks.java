package waggle.levels.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Follows symbolic links, but only to something that exists inside a given folder. */
public final class SymbolicLinks {
    private SymbolicLinks() {}

    /**
     * Returns the link's target. For an invalid link it throws a {@link FileSystemException}, whose reason is written
     * to follow the link's name.
     */
    public static Path follow(Path link, Path root) throws IOException {
        if (!Files.exists(link)) {
            throw invalidLink(link, "which does not exist");
        }
        Path target = link.toRealPath();
        if (!target.startsWith(root.toRealPath())) {
            throw invalidLink(link, "which is outside the folder");
        }
        return target;
    }

    static FileSystemException invalidLink(Path link, String reason) throws IOException {
        return new FileSystemException(
                link.toString(), null, "is a link to " + Files.readSymbolicLink(link) + ", " + reason);
    }
}
