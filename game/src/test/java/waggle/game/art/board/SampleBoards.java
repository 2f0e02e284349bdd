package waggle.game.art.board;

import java.awt.image.BufferedImage;
import java.util.List;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.SpriteAnimation;
import waggle.levels.model.Hive;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/** Sample boards, and their pixels. */
public final class SampleBoards {
    private SampleBoards() {}

    public static Level of(LevelObject... objects) {
        return Level.empty("Sample", 600, 400, Hive.at(60, 340)).withObjects(List.of(objects));
    }

    /** An object with its kind's defaults about a place, and enough points if it is a line. */
    public static LevelObject sample(Kind kind, double x, double y) {
        LevelObject object = kind.create(kind.name(), x, y);
        return object instanceof PolylineObject line
                ? line.withPoints(List.of(new Point(x - 70, y - 30), new Point(x + 60, y), new Point(x, y + 50)))
                : object;
    }

    static BoardArt art(Level level) {
        return new BoardArt(level, LevelAssets.none());
    }

    public static BufferedImage paint(Level level, PaintDepth depth) {
        return art(level).paint(depth, 1, 0, 0, 600, 400);
    }

    /** The number of pixels that differ by more than rounding does. */
    public static int difference(BufferedImage one, BufferedImage other) {
        int[] ones = one.getRGB(0, 0, one.getWidth(), one.getHeight(), null, 0, one.getWidth());
        int[] others = other.getRGB(0, 0, one.getWidth(), one.getHeight(), null, 0, one.getWidth());
        int count = 0;
        for (int i = 0; i < ones.length; i++) {
            int largest = 0;
            for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
                largest = Math.max(largest, Math.abs((ones[i] >> shift & 0xff) - (others[i] >> shift & 0xff)));
            }
            count += largest > 8 ? 1 : 0;
        }
        return count;
    }

    public static BufferedImage pixels(SpriteAnimation animation, int frame, double heading) {
        return CachedBitmap.of(animation.figure(frame, heading)).pixels();
    }
}
