package waggle.editor.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.Document;
import waggle.editor.operation.AssetPaths;
import waggle.levels.format.SchemaReference;
import waggle.levels.model.Level;
import waggle.tooling.asset.AssetResolver;

/** Keeps a level's paths correct when the level, or some of its objects, move to another folder. */
public final class LevelRelocation {
    private static final String PACK_SCHEMA = "schemas/level.schema.json";

    /** Matches a JSON string that holds a relative path rather than a URL, and that has no escapes. */
    private static final Pattern RELATIVE_PATH = Pattern.compile("\"([^/:\\\\][^:\\\\]*)\"");

    private LevelRelocation() {}

    /**
     * Gives a level without a {@code $schema} its pack's schema, if there is one, so that text editors offer
     * completion.
     */
    public static Level withPackSchema(Level level, Path file) {
        return level.extras().json().containsKey(SchemaReference.KEY)
                ? level
                : packSchema(file)
                        .map(schema -> SchemaReference.with(level, schema))
                        .orElse(level);
    }

    /**
     * Copies the document's pictures and music for a move to {@code target}, and returns the function that updates a
     * level's paths.
     */
    static UnaryOperator<Level> prepare(Document document, @Nullable Path oldFolder, Path target) throws IOException {
        if (oldFolder == null || oldFolder.equals(AssetPaths.folderOf(target))) {
            return UnaryOperator.identity();
        }
        UnaryOperator<String> move = copyAssets(document.assetsWithHistory(), oldFolder.toString(), target);
        Optional<String> schema = movedSchema(document.committed(), oldFolder, target);
        return level -> {
            Level moved = level.mapAssets(move);
            return schema.map(path -> SchemaReference.with(moved, path)).orElse(moved);
        };
    }

    /**
     * Copies the files that lie outside {@code levelFile}'s pack, or outside its folder if it has no pack. Returns a
     * function that maps each reference to its new value. The reference to a missing file still points to the file's
     * old location.
     */
    public static UnaryOperator<String> copyAssets(Collection<String> references, String oldFolder, Path levelFile)
            throws IOException {
        Path folder = AssetPaths.folderOf(levelFile);
        Path root = AssetResolver.packFolderOf(levelFile).orElse(folder);
        Map<String, String> moved = new HashMap<>();
        for (String reference : references) {
            try {
                Path old = folder.getFileSystem().getPath(oldFolder);
                if (!old.equals(folder)) {
                    Path file = old.resolve(reference).normalize();
                    moved.put(reference, AssetPaths.relative(folder, AssetImport.copyIfOutside(file, root)));
                }
            } catch (IllegalArgumentException e) {
                // No relative path leads to the file. The reference is left as it is, and the level's problems report
                // it.
            }
        }
        return reference -> moved.getOrDefault(reference, reference);
    }

    /**
     * The schema of the target's pack, or else the old schema's path relative to the target. Empty if nothing has to
     * change.
     */
    private static Optional<String> movedSchema(Level level, Path oldFolder, Path target) {
        Matcher path = RELATIVE_PATH.matcher(level.extras().json().getOrDefault(SchemaReference.KEY, ""));
        if (!path.matches()) {
            return Optional.empty();
        }
        return packSchema(target)
                .or(() -> Optional.of(AssetPaths.relocation(oldFolder.toString(), AssetPaths.folderOf(target))
                        .apply(path.group(1))));
    }

    private static Optional<String> packSchema(Path levelFile) {
        return AssetResolver.packFolderOf(levelFile)
                .map(pack -> pack.resolve(PACK_SCHEMA))
                .filter(Files::exists)
                .map(schema -> AssetPaths.relative(AssetPaths.folderOf(levelFile), schema));
    }
}
