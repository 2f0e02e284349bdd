package waggle.game.art.asset;

import java.io.IOException;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Sprite;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.image.SheetGrid;

/**
 * A level's own images, each read when it is first drawn. Results and failures are remembered, so make a new instance
 * to see files that have changed. It is thread-safe.
 */
public final class LevelAssets {
    private record ImageUse(String reference, SheetGrid grid) {}

    private final @Nullable Path levelFile;
    private final Consumer<String> onProblem;
    private final Map<ImageUse, Optional<ImageFile>> files = new ConcurrentHashMap<>();
    private final Set<String> reported = ConcurrentHashMap.newKeySet();
    private final Map<Sprite, List<ImageFrame>> sprites = new ConcurrentHashMap<>();

    /**
     * @param levelFile the file that asset paths are relative to, on any file system; null for a level that has no file
     *     yet
     * @param onProblem is told once about each image that cannot be shown, on the thread that was drawing
     */
    public LevelAssets(@Nullable Path levelFile, Consumer<String> onProblem) {
        this.levelFile = levelFile;
        this.onProblem = onProblem;
    }

    /** For a level that has no images of its own. */
    public static LevelAssets none() {
        return new LevelAssets(null, problem -> {});
    }

    /** A sprite's frames, or none if any of its files cannot be read. */
    public List<ImageFrame> frames(Sprite sprite) {
        return sprites.computeIfAbsent(sprite, this::loadFrames);
    }

    private List<ImageFrame> loadFrames(Sprite sprite) {
        SheetGrid grid = SheetGrid.of(sprite);
        boolean pixelated = sprite instanceof Sprite.SpriteSheet sheet && sheet.pixelated();
        List<ImageFrame> frames = new ArrayList<>();
        for (String reference : sprite.files()) {
            ImageFile file = files.computeIfAbsent(new ImageUse(reference, grid), this::open)
                    .orElse(null);
            if (file == null) {
                return List.of();
            }
            IntStream.range(0, grid.columns() * grid.rows())
                    .forEach(index -> frames.add(new ImageFrame(file, grid.columns(), grid.rows(), index, pixelated)));
        }
        return frames;
    }

    private Optional<ImageFile> open(ImageUse use) {
        String reference = use.reference();
        try {
            if (levelFile == null) {
                throw new IOException("the level has not been saved yet");
            }
            Path file = AssetResolver.resolve(levelFile, reference);
            return Optional.of(new ImageFile(file, use.grid(), failure -> report(reference, failure)));
        } catch (IOException e) {
            report(reference, e);
            return Optional.empty();
        } catch (ClosedFileSystemException e) {
            // The file's pack was closed while a worker was still painting, so there is nothing to report.
            return Optional.empty();
        }
    }

    private void report(String reference, IOException failure) {
        String reason = failure instanceof AssetException rejected
                ? rejected.reason()
                : "cannot be shown: " + failure.getMessage();
        if (reported.add(reference)) {
            onProblem.accept("The image " + reference + " " + reason);
        }
    }
}
