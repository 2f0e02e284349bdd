package waggle.levels.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * Tells files from folders and devices. Use it in place of {@code isRegularFile}: on Windows, Java reports a file that
 * OneDrive or deduplication manages as "other", though it reads like any file.
 */
public final class FileKinds {
    private FileKinds() {}

    /** False if the path cannot be examined. */
    public static boolean isFile(Path path, LinkOption... options) {
        try {
            return isFile(path, Files.readAttributes(path, BasicFileAttributes.class, options));
        } catch (IOException e) {
            return false;
        }
    }

    /** On a POSIX system "other" is a pipe, a socket or a device, and reading it could block for ever. */
    public static boolean isFile(Path path, BasicFileAttributes attributes) {
        return attributes.isRegularFile() || (attributes.isOther() && !attributes.isDirectory() && !isOnPosix(path));
    }

    public static boolean isOnPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
