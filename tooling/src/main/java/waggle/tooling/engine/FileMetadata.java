package waggle.tooling.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** A file's size, mtime, ctime and inode. Times are nanoseconds; 0 is unknown. */
record FileMetadata(long size, long modified, long changed, long inode) {
    /** A file can change twice with the same timestamp, and the coarsest timestamp resolution is 2 s. */
    private static final long MIN_AGE_NANOS = TimeUnit.SECONDS.toNanos(3);

    static FileMetadata of(Path file) throws IOException {
        if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            BasicFileAttributes basic = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileMetadata(basic.size(), nanos(basic.lastModifiedTime()), 0, 0);
        }
        Map<String, Object> unix = Files.readAttributes(file, "unix:size,lastModifiedTime,ctime,ino");
        return new FileMetadata(
                number(unix, "size"), time(unix, "lastModifiedTime"), time(unix, "ctime"), number(unix, "ino"));
    }

    /**
     * Whether any change after {@code now} is certain to alter this metadata. Programs can reset the mtime, so this
     * needs a ctime; a ctime in whole seconds indicates a file system that does not maintain it.
     */
    boolean isReliableAt(long now) {
        return changed % TimeUnit.SECONDS.toNanos(1) != 0 && Math.max(modified, changed) < now - MIN_AGE_NANOS;
    }

    // This replaces {@code equals}, because linking a record's generated methods slows every start.
    boolean sameAs(FileMetadata other) {
        return size == other.size && modified == other.modified && changed == other.changed && inode == other.inode;
    }

    private static long number(Map<String, Object> attributes, String name) {
        return ((Number) Objects.requireNonNull(attributes.get(name))).longValue();
    }

    private static long time(Map<String, Object> attributes, String name) {
        return nanos((FileTime) Objects.requireNonNull(attributes.get(name)));
    }

    private static long nanos(FileTime time) {
        return time.to(TimeUnit.NANOSECONDS);
    }
}
