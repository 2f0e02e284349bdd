package waggle.levels.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Follows symbolic links, but only to something that exists inside a given folder. */
public final class SymbolicLinks {
    private SymbolicLinks() {}

    /** The link's target. A refusal is a {@link FileSystemException} whose reason reads on from the link's name. */
    public static Path follow(Path link, Path root) throws IOException {
        if (!Files.exists(link)) {
            throw refusal(link, "which does not exist");
        }
        Path target = link.toRealPath();
        if (!target.startsWith(root.toRealPath())) {
            throw refusal(link, "which is outside the folder");
        }
        return target;
    }

    static FileSystemException refusal(Path link, String why) throws IOException {
        return new FileSystemException(
                link.toString(), null, "is a link to " + Files.readSymbolicLink(link) + ", " + why);
    }
}
