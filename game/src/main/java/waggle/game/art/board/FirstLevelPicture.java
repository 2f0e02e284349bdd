package waggle.game.art.board;

import java.awt.image.BufferedImage;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.Path;
import java.util.Optional;
import waggle.game.art.asset.LevelAssets;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Level;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.format.PackLevel;

/**
 * Paints the picture of a pack that has no cover: the area round the hive in its first level. Any thread may use it.
 */
public final class FirstLevelPicture {
    /** A small picture is cropped rather than scaled below this, so that its flowers can be made out. */
    private static final double SMALLEST_SCALE = 0.22;

    private FirstLevelPicture() {}

    /** Empty if the level cannot be read. */
    public static Optional<BufferedImage> paint(Pack pack, int width, int height) {
        try {
            return pack.levels().stream()
                    .findFirst()
                    .map(PackLevel::file)
                    .flatMap(file -> LevelReader.read(file).value().map(level -> paint(level, file, width, height)));
        } catch (ClosedFileSystemException e) {
            return Optional.empty();
        }
    }

    /** The same for a level that was read from {@code file}. */
    public static BufferedImage paint(Level level, Path file, int width, int height) {
        double scale = Math.max(SMALLEST_SCALE, Math.max(width / level.width(), height / level.height()));
        return new BoardArt(level, new LevelAssets(file, problem -> {}))
                .paint(
                        PaintDepth.EVERYTHING,
                        scale,
                        start(level.hive().x() * scale, width, level.width() * scale),
                        start(level.hive().y() * scale, height, level.height() * scale),
                        width,
                        height);
    }

    /** Where a window of this length must start to be centred on a point, as far as the board's edges allow. */
    private static int start(double centre, int length, double boardLength) {
        return (int) Math.max(0, Math.min(centre - length / 2.0, boardLength - length));
    }
}
