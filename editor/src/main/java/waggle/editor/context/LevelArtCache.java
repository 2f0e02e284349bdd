package waggle.editor.context;

import java.awt.image.BufferedImage;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.file.DocumentFile;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.PaintDepth;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.model.Sprite;

/** The open level's art. Its image files are cached until {@link #reload}. */
public final class LevelArtCache {
    private final DocumentFile documentFile;
    private final Consumer<String> onProblem;
    private final ChangeNotifier changed = new ChangeNotifier();
    private LevelAssets assets = LevelAssets.none();

    /** {@code onProblem} may be called on any thread. */
    public LevelArtCache(DocumentFile documentFile, Consumer<String> onProblem) {
        this.documentFile = documentFile;
        this.onProblem = onProblem;
        documentFile.changed().listen(this::reload);
    }

    public ChangeNotifier changed() {
        return changed;
    }

    public BoardArt of(Level level) {
        return new BoardArt(level, assets);
    }

    public void reload() {
        assets = new LevelAssets(documentFile.file().orElse(null), onProblem);
        changed.fire();
    }

    /** The width of a sprite's first frame divided by its height, if it can be read. */
    public OptionalDouble aspectRatio(Sprite sprite) {
        return assets.frames(sprite).stream()
                .mapToDouble(frame -> frame.width() / frame.height())
                .findFirst();
    }

    /** Returns a function that gives the colour of a level's art at a point, as {@code #rrggbb}. */
    public Function<Point, String> colorsOf(Level level) {
        BoardArt art = of(level);
        return at -> {
            BufferedImage pixel =
                    art.paint(PaintDepth.EVERYTHING, 1, (int) Math.floor(at.x()), (int) Math.floor(at.y()), 1, 1);
            return "#%06x".formatted(pixel.getRGB(0, 0) & 0xffffff);
        };
    }
}
