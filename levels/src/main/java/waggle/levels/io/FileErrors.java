package waggle.levels.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Describes a failed file operation for the user. */
public final class FileErrors {
    private FileErrors() {}

    /** The cause alone, without the path: Java gives several of these as nothing but a class and a path. */
    public static String cause(IOException error) {
        if (error instanceof NoSuchFileException) {
            return "no such file";
        } else if (error instanceof AccessDeniedException) {
            return "permission denied";
        } else if (error instanceof FileAlreadyExistsException || error instanceof NotDirectoryException) {
            return "a file is in the way";
        }
        String reason = error instanceof FileSystemException failure ? failure.getReason() : error.getMessage();
        return reason == null || reason.isEmpty()
                ? "input or output failed"
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
