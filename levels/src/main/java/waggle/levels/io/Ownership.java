package waggle.levels.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.Predicate;

/** The reason why Waggle may replace or delete a file. {@link SafeFiles} asks for one with every such change. */
public final class Ownership {
    /** The file must be new, so an existing file may not be replaced. */
    public static final Ownership NEW_FILE = new Ownership(file -> false);

    /** The user named this exact file as the one to change, or confirmed the change when asked. */
    public static final Ownership NAMED_BY_USER = new Ownership(file -> true);

    /** The caller made the file itself, a moment ago or under a temporary name that only Waggle uses. */
    public static final Ownership TEMPORARY_FILE = new Ownership(file -> true);

    /** Decides whether Waggle wrote an existing file. */
    @FunctionalInterface
    public interface OwnershipCheck {
        boolean isWrittenByWaggle(Path file) throws IOException;
    }

    private final OwnershipCheck check;

    private Ownership(OwnershipCheck check) {
        this.check = check;
    }

    /** The file is inside a folder that only Waggle keeps files in, such as its home or a cache. */
    public static Ownership inOwnFolder(Path folder) {
        Path own = folder.toAbsolutePath().normalize();
        return new Ownership(file -> file.toAbsolutePath().normalize().startsWith(own));
    }

    /** The file is among the user's own files, and its content or a record shows that Waggle wrote it. */
    public static Ownership provenBy(OwnershipCheck check) {
        return new Ownership(check);
    }

    /**
     * The file is a regular file whose first {@code length} bytes (or all its bytes, if it is shorter) show that Waggle
     * wrote it. An empty file counts too, because a power cut can leave one behind and it has no content to lose.
     */
    public static Ownership provenByStart(int length, Predicate<byte[]> isWrittenByWaggle) {
        return new Ownership(file -> {
            if (!FileKinds.isFile(file, LinkOption.NOFOLLOW_LINKS)) {
                return false;
            }
            try (InputStream in = Files.newInputStream(file)) {
                byte[] start = in.readNBytes(length);
                return start.length == 0 || isWrittenByWaggle.test(start);
            }
        });
    }

    boolean covers(Path existingFile) throws IOException {
        return check.isWrittenByWaggle(existingFile);
    }
}
