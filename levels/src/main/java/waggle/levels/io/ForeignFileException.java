package waggle.levels.io;

import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** A file was not replaced or deleted, because nothing shows that Waggle wrote it. */
public final class ForeignFileException extends FileSystemException {
    private static final long serialVersionUID = 1;

    public ForeignFileException(Path file) {
        super(
                file.toString(),
                null,
                "this is not a file as Waggle wrote it, so it is not replaced. Move it away, or choose another place");
    }
}
