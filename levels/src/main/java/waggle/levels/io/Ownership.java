package waggle.levels.io;

import java.io.IOException;
import java.nio.file.Path;

/** The reason why Waggle may replace or delete a file. {@link SafeFiles} asks for one with every such change. */
public final class Ownership {
    /** The file is to be new, so nothing that is there may be replaced. */
    public static final Ownership NEW_FILE = new Ownership(file -> false);

    /** The user named this very file as the one to change, or confirmed the change when asked. */
    public static final Ownership NAMED_BY_USER = new Ownership(file -> true);

    /** The caller made the file itself, a moment ago or under a temporary name that only Waggle uses. */
    public static final Ownership TEMPORARY_FILE = new Ownership(file -> true);

    /** Examines a file that exists. */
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

    /** The file lies among the user's, and its content or a record of it shows that Waggle wrote it. */
    public static Ownership provenBy(OwnershipCheck check) {
        return new Ownership(check);
    }

    boolean covers(Path existingFile) throws IOException {
        return check.isWrittenByWaggle(existingFile);
    }
}
