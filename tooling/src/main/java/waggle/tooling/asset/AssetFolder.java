package waggle.tooling.asset;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.DirectoryCache;
import waggle.levels.io.FileKinds;
import waggle.levels.io.FileNames;
import waggle.levels.io.SymbolicLinks;
import waggle.tooling.media.AssetException;

/**
 * Finds files under one folder by the same rules on every platform: names are case-sensitive, Unicode normalization is
 * ignored, and no path may leave the folder. It caches directory listings, so create a new instance to see changes.
 */
public final class AssetFolder {
    private static final Pattern ABSOLUTE = Pattern.compile("/|[A-Za-z][A-Za-z0-9+.-]*+:/");

    private final Path root;
    private final boolean confinesLinks;
    private final DirectoryCache directoryCache = new DirectoryCache();
    private final Set<Path> knownFolders = ConcurrentHashMap.newKeySet();

    public AssetFolder(Path root) {
        this(root, true);
    }

    AssetFolder(Path root, boolean confinesLinks) {
        this.root = root;
        this.confinesLinks = confinesLinks;
    }

    /** Resolves a level's reference to a path within the folder that {@code levelPath} is relative to. */
    public static String join(String levelPath, String reference) throws AssetException {
        String path = normalize(levelPath.substring(0, levelPath.lastIndexOf('/') + 1), reference);
        if (path.equals("..") || path.startsWith("../")) {
            throw new AssetException(ProblemCode.PATH_OUTSIDE_PACK, "is outside the pack's folder; copy it in");
        }
        return path;
    }

    /** Removes {@code .} and {@code ..} segments; only leading {@code ..} segments remain. */
    static String normalize(String folder, String reference) throws AssetException {
        String relative = reference.replace('\\', '/');
        if (ABSOLUTE.matcher(relative).lookingAt()) {
            throw new AssetException(
                    ProblemCode.PATH_NOT_RELATIVE,
                    "must be a path relative to the level file; nothing else is read or fetched");
        }
        Deque<String> names = new ArrayDeque<>();
        for (String name : FileNames.toNfc(folder + relative).split("/", -1)) {
            if (name.equals("..") && !names.isEmpty() && !names.getLast().equals("..")) {
                names.removeLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return String.join("/", names);
    }

    /** Finds the file at a path that {@link #join} made, and returns it with the spelling that it has on the disk. */
    public Path find(String path) throws AssetException {
        Path file = root;
        boolean sameCase = true;
        try {
            boolean regular = false;
            for (String name : path.split("/", -1)) {
                Map<String, Path> entries = directoryCache.of(file);
                file = entries.get(name);
                if (file == null) {
                    file = findIgnoringCase(entries, name);
                    sameCase = false;
                }
                regular = !knownFolders.contains(file) && isRegular(file);
            }
            if (!sameCase) {
                throw new AssetException(
                        ProblemCode.PATH_CASE_MISMATCH,
                        "is spelled " + pathOf(file) + " on the disk, and letter case counts");
            } else if (!regular) {
                throw new AssetException(ProblemCode.PATH_NOT_A_FILE, "is not a file");
            }
            return file;
        } catch (NotDirectoryException | NoSuchFileException e) {
            throw notFound();
        } catch (IOException e) {
            throw AssetException.of(e);
        }
    }

    /** A file's path within this folder. */
    public String pathOf(Path file) {
        return root.relativize(file).toString().replace(root.getFileSystem().getSeparator(), "/");
    }

    private boolean isRegular(Path file) throws IOException {
        BasicFileAttributes attributes =
                Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (attributes.isDirectory()) {
            knownFolders.add(file);
        }
        if (!attributes.isSymbolicLink()) {
            return FileKinds.isFile(file, attributes);
        }
        try {
            return FileKinds.isFile(SymbolicLinks.follow(
                    file, confinesLinks ? root : file.toAbsolutePath().getRoot()));
        } catch (FileSystemException e) {
            throw new AssetException(
                    ProblemCode.INVALID_SYMLINK, "cannot be used: " + pathOf(file) + " " + e.getReason());
        }
    }

    private static Path findIgnoringCase(Map<String, Path> entries, String name) throws AssetException {
        return entries.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                .min(Map.Entry.comparingByKey())
                .orElseThrow(AssetFolder::notFound)
                .getValue();
    }

    private static AssetException notFound() {
        return new AssetException(ProblemCode.PATH_NOT_FOUND, "does not exist");
    }
}
