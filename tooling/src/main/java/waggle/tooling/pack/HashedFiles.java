package waggle.tooling.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import waggle.levels.io.DirectoryCache;
import waggle.levels.io.FileKinds;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.io.Sha256;
import waggle.tooling.engine.Context;

/** Tidies a folder of outputs whose names hold the start of their SHA-256. */
public final class HashedFiles {
    private static final Pattern FINGERPRINTED = Pattern.compile(".+\\.([0-9a-f]{16})\\.\\w+");

    private HashedFiles() {}

    /** Deletes what builds wrote and is not current, and the folder if that empties it. Other files stay. */
    public static void deleteStale(Path folder, Predicate<String> isCurrent) throws IOException {
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        Map<String, Path> files = new DirectoryCache().of(folder);
        int remaining = files.size();
        for (Map.Entry<String, Path> file : files.entrySet()) {
            if (!isCurrent.test(file.getKey()) && isWrittenByBuild(file.getValue())) {
                SafeFiles.delete(file.getValue(), Ownership.provenBy(HashedFiles::isWrittenByBuild));
                remaining--;
            }
        }
        if (remaining == 0) {
            SafeFiles.deleteFolderIfEmpty(folder);
        }
    }

    /** Whether the file is a temporary file, or its name contains the hash of its content. */
    private static boolean isWrittenByBuild(Path file) throws IOException {
        Matcher name = FINGERPRINTED.matcher(file.getFileName().toString());
        if (!name.matches() || !FileKinds.isFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return file.toString().endsWith(Context.DRAFT_ENDING);
        }
        return Sha256.of(file).startsWith(name.group(1));
    }
}
