package waggle.tooling.asset;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.SourceMap;
import waggle.levels.io.FileKinds;
import waggle.levels.model.Level;
import waggle.tooling.media.AssetException;

/**
 * Resolves and validates a level's asset references. A level in a pack may refer only to files in that pack, and any
 * other level may use any relative path. An instance caches directory listings.
 */
public final class AssetResolver {
    /** The file that makes a folder a pack's source. */
    public static final String PACK_FILE = "pack.json";

    private final Path levelFile;
    private final @Nullable Path packFolder;
    private final Map<Path, AssetFolder> folders = new HashMap<>();

    private AssetResolver(Path levelFile) {
        this.levelFile = levelFile.toAbsolutePath().normalize();
        this.packFolder = packFolderOf(levelFile).orElse(null);
    }

    /**
     * Returns the file that a reference names, after checking that it is safe to decode.
     *
     * @throws AssetException with a reason that is worded to follow the reference in a message
     */
    public static Path resolve(Path levelFile, String reference) throws AssetException {
        Path file = new AssetResolver(levelFile).find(reference);
        try {
            AssetCheck.safe(file);
            return file;
        } catch (IOException e) {
            throw AssetException.of(e);
        }
    }

    /** The problems in the assets of a level that was read from {@code levelFile}, even if it has other errors. */
    public static List<Problem> problems(ParseResult<Level> parsed, Path levelFile) {
        Level level = parsed.draft();
        return level == null
                ? List.of()
                : new AssetResolver(levelFile).problems(level, parsed.file(), parsed.sourceMap());
    }

    /** The problems in the assets of a level that is being edited, and would be saved as {@code levelFile}. */
    public static List<Problem> problems(Level level, Path levelFile) {
        return new AssetResolver(levelFile).problems(level, levelFile.toString(), SourceMap.NONE);
    }

    /** The nearest folder above a file that has a pack.json. */
    public static Optional<Path> packFolderOf(Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        while (folder != null && !FileKinds.isFile(folder.resolve(PACK_FILE))) {
            folder = folder.getParent();
        }
        return Optional.ofNullable(folder);
    }

    private List<Problem> problems(Level level, String file, SourceMap sourceMap) {
        List<Problem> problems = new ArrayList<>();
        for (AssetReference reference : AssetReference.in(level, sourceMap)) {
            try {
                problems.addAll(reference.problems(AssetCheck.usable(find(reference.path())), file));
            } catch (IOException e) {
                AssetException cause = AssetException.of(e);
                problems.add(reference.problem(cause.code(), file, cause.reason()));
            }
        }
        return problems;
    }

    private Path find(String reference) throws AssetException {
        Path file;
        if (packFolder != null) {
            AssetFolder folder = folders.computeIfAbsent(packFolder, AssetFolder::new);
            file = folder.find(AssetFolder.join(folder.pathOf(levelFile), reference));
        } else {
            String path = AssetFolder.normalize("", reference);
            Path start = levelFile.resolve("..").normalize();
            for (; path.startsWith("../"); path = path.substring("../".length())) {
                start = start.resolve("..").normalize();
            }
            file = folders.computeIfAbsent(start, root -> new AssetFolder(root, false))
                    .find(path);
        }
        return file;
    }
}
