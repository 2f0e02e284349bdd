package waggle.tooling.pack.build;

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

/** Deletes outdated files from a folder of outputs whose names contain the start of their SHA-256. */
public final class HashedFiles {
    private static final Pattern FINGERPRINTED = Pattern.compile("(.+)\\.([0-9a-f]{16})\\.\\w+");
    private static final Pattern DRAFT =
            Pattern.compile("\\." + FINGERPRINTED + "\\.[0-9a-f]{1,8}" + Pattern.quote(Context.DRAFT_ENDING));

    private HashedFiles() {}

    /**
     * Deletes each stale file whose content still matches the hash in its name, and the temporary files of killed
     * builds. Other files stay. The folder is deleted too if it is then empty.
     */
    public static void deleteStale(Path folder, Predicate<String> isStale) throws IOException {
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        Map<String, Path> files = new DirectoryCache().of(folder);
        int deleted = 0;
        for (Map.Entry<String, Path> file : files.entrySet()) {
            if (file.getKey().startsWith(".") && DRAFT.matcher(file.getKey()).matches()) {
                SafeFiles.delete(file.getValue(), Ownership.TEMPORARY_FILE);
                deleted++;
            } else if (isStale.test(file.getKey())
                    && SafeFiles.deleteIfOwned(file.getValue(), Ownership.provenBy(HashedFiles::matchesItsName))) {
                deleted++;
            }
        }
        if (deleted > 0 && deleted == files.size()) {
            SafeFiles.deleteFolderIfEmpty(folder);
        }
    }

    /** The part of a name before its hash; empty if it has none. */
    public static String stem(String fileName) {
        Matcher name = FINGERPRINTED.matcher(fileName);
        return name.matches() ? name.group(1) : "";
    }

    private static boolean matchesItsName(Path file) throws IOException {
        Matcher name = FINGERPRINTED.matcher(file.getFileName().toString());
        return name.matches()
                && FileKinds.isFile(file, LinkOption.NOFOLLOW_LINKS)
                && Sha256.of(file).startsWith(name.group(2));
    }
}
