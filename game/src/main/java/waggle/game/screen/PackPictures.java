package waggle.game.screen;

import java.nio.file.ClosedFileSystemException;
import java.util.Optional;
import javafx.scene.image.Image;
import waggle.game.asset.LevelAssets;
import waggle.game.board.BoardArt;
import waggle.game.board.PaintDepth;
import waggle.game.graphics.LruCache;
import waggle.game.library.LoadException;
import waggle.game.library.PlayableLevel;
import waggle.game.library.PlayablePack;
import waggle.game.ui.ArtView;
import waggle.levels.model.Level;
import waggle.levels.pack.BuiltPack;
import waggle.levels.pack.Pack;
import waggle.levels.pack.PackException;
import waggle.levels.pack.PackStore;

/** Paints the picture of a pack, on any thread: a part of its first level, round the hive. */
final class PackPictures {
    /** A small picture shows less of the board, so that its flowers can be made out. */
    private static final double SMALLEST_SCALE = 0.22;

    private record PictureKey(String fingerprint, int width, int height) {}

    private static final LruCache<PictureKey, Optional<Image>> CACHE = new LruCache<>(
            16L << 20,
            picture -> picture.map(image -> (long) (4 * image.getWidth() * image.getHeight()))
                    .orElse(1024L));

    private PackPictures() {}

    static ArtView.ImageSource of(PlayablePack playablePack) {
        Pack pack = playablePack.pack();
        return (width, height) -> (pack instanceof BuiltPack built
                        ? CACHE.get(
                                new PictureKey(built.fingerprint(), width, height), key -> paint(pack, width, height))
                        : paint(pack, width, height))
                .orElse(null);
    }

    /** Opens the pack's file only while it paints. */
    static ArtView.ImageSource of(PackStore.Installed installed) {
        return (width, height) -> CACHE.get(new PictureKey(installed.fingerprint(), width, height), key -> {
                    try (Pack pack = Pack.open(installed.file())) {
                        return paint(pack, width, height);
                    } catch (PackException removedOrDamaged) {
                        return Optional.empty();
                    }
                })
                .orElse(null);
    }

    private static Optional<Image> paint(Pack pack, int width, int height) {
        try {
            return Optional.of(board(new PlayablePack(pack).load(0), width, height));
        } catch (LoadException | ClosedFileSystemException e) {
            return Optional.empty();
        }
    }

    private static Image board(PlayableLevel playableLevel, int width, int height) {
        Level level = playableLevel.level();
        double scale = Math.max(SMALLEST_SCALE, Math.max(width / level.width(), height / level.height()));
        return new BoardArt(level, new LevelAssets(playableLevel.file(), problem -> {}))
                .tile(
                        PaintDepth.EVERYTHING,
                        scale,
                        start(level.hive().x() * scale, width, level.width() * scale),
                        start(level.hive().y() * scale, height, level.height() * scale),
                        width,
                        height);
    }

    /** Where a window of this length starts, to be centred on a point without leaving the board. */
    private static int start(double centre, int length, double boardLength) {
        return (int) Math.max(0, Math.min(centre - length / 2.0, boardLength - length));
    }
}
