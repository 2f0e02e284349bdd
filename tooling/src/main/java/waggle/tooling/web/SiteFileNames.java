package waggle.tooling.web;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import waggle.tooling.pack.build.HashedFiles;
import waggle.tooling.pack.format.Manifest;

/** The names in a folder that holds a web player. All files but the page are named after their content. */
public final class SiteFileNames {
    public static final String PAGE = "index.html";
    public static final String FOLDER = "waggle-files";

    private static final Pattern NAME = Pattern.compile(FOLDER + "/[-a-z]+\\.[0-9a-f]{16}\\.\\w+");

    private SiteFileNames() {}

    /** A file's path from the page. {@code stem} is in lower-case letters and hyphens. */
    public static String of(String stem, String sha256, String extension) {
        return FOLDER + "/" + stem + "." + sha256.substring(0, Manifest.HASH_DIGITS) + "." + extension;
    }

    /** Whether a path is one that {@link #of} can return. */
    public static boolean matches(String path) {
        return NAME.matcher(path).matches();
    }

    /** Deletes the files that Waggle wrote beside a page, except those to keep. Files that were edited stay. */
    public static void deleteStale(Path site, Set<String> kept) throws IOException {
        HashedFiles.deleteStale(
                site.resolve(FOLDER), name -> matches(FOLDER + "/" + name) && !kept.contains(FOLDER + "/" + name));
    }
}
