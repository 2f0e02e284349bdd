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

    /** Returns the cause without the path. Several of Java's exceptions have only the path as their message. */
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
