package waggle.tooling.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** What a file system tells about a file without reading it. Times are nanoseconds; 0 is unknown. */
record FileMetadata(long size, long modified, long changed, long inode) {
    /** A file can change again within one tick of its file system's clock, and the coarsest ticks last 2 s. */
    private static final long SETTLING_NANOS = TimeUnit.SECONDS.toNanos(3);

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
     * Whether any change after {@code now} is sure to alter this stamp. Programs can set the modification time back,
     * so that takes a change time; one in whole seconds is the mark of a file system that does not really keep it.
     */
    boolean isTrustworthyAt(long now) {
        return changed % TimeUnit.SECONDS.toNanos(1) != 0 && Math.max(modified, changed) < now - SETTLING_NANOS;
    }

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
