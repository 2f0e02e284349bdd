package waggle.levels.io;

import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** A file was not replaced or deleted, because nothing shows that Waggle wrote it. */
public final class ForeignFileException extends FileSystemException {
    private static final long serialVersionUID = 1;

    ForeignFileException(Path file) {
        super(
                file.toString(),
                null,
                "a file that Waggle did not write is in the way. Move it, or choose another place");
    }
}
