package waggle.game.art;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.PatrolMotion;
import waggle.levels.flight.Pose;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.RoamingWasp;
import waggle.levels.model.Sprite;
import waggle.levels.model.Wall;
import waggle.levels.model.Wasp;

/**
 * One level's art. It is cheap to make, safe for many threads, and needs no display. A scale is always device pixels to
 * one board pixel.
 */
public final class BoardArt {
    /** The smallest figures are this many device pixels across, however small their object. */
    private static final double SMALLEST_FIGURE = 4;

    private final Level level;
    private final LevelAssets assets;
    private final ObjectSprites sprites;
    private @Nullable StaticLayerIndex layout;

    public BoardArt(Level level, LevelAssets assets) {
        this.level = level;
        this.assets = assets;
        sprites = new ObjectSprites(level, assets);
    }

    /** Whether {@link PaintDepth#SCENERY} paints the object with this index. Every other one needs its {@link #look}. */
    public boolean isScenery(int index) {
        return layout().isScenery(index);
    }

    /** An object's frames, to centre on its position; a polygon's on the centre of its bounds. Walls are scenery. */
    public SpriteAnimation look(LevelObject object, SpriteState state, double scale) {
        return sprites.of(object, state, scale);
    }

    public SpriteAnimation hive(double scale) {
        return sprites.hive(level.hive(), scale);
    }

    /** The bee: flying, {@link SpriteState#RESTING}, or dizzy when {@link SpriteState#SPENT}. */
    public SpriteAnimation bee(SpriteState state, double scale) {
        return InsectSprites.bee(state, ObjectSprites.pixels(level.physics().beeRadius(), scale), scale);
    }

    /** As {@link #paint}, for JavaFX. */
    public Image tile(PaintDepth layers, double scale, int left, int top, int width, int height) {
        return CachedBitmap.share(paint(layers, scale, left, top, width, height));
    }

    /** The whole board with everything on it, centred in an image of this many pixels. */
    public Image thumbnail(int width, int height) {
        double scale = Math.min(width / level.width(), height / level.height());
        return tile(
                PaintDepth.EVERYTHING,
                scale,
                (int) (level.width() * scale - width) / 2,
                (int) (level.height() * scale - height) / 2,
                width,
                height);
    }

    /**
     * Paints a new, opaque image of any window, on the board or off it. The window is in device pixels, counted from the
     * board's top left corner.
     */
    public BufferedImage paint(PaintDepth layers, double scale, int left, int top, int width, int height) {
        var window = new Rectangle(left, top, width, height);
        BufferedImage pixels = ground().paint(scale, window);
        if (layers == PaintDepth.GROUND) {
            return pixels;
        }
        Graphics2D g = pixels.createGraphics();
        PaintTarget surface = PaintTarget.over(g, scale, window);
        var seen = surface.seen().grown(SMALLEST_FIGURE / scale);
        layout().visit(seen, index -> {
            LevelObject object = level.objects().get(index);
            if (layers != PaintDepth.SCENERY) {
                PathHints.paint(surface, object, ThemePalette.of(level.theme()).trail());
            }
            if (layers == PaintDepth.EVERYTHING || isScenery(index)) {
                paintAtRest(surface, object);
            }
        });
        if (layers == PaintDepth.EVERYTHING) {
            paintHive(surface);
        }
        g.dispose();
        return pixels;
    }

    Ground ground() {
        List<ImageFrame> background =
                level.background() == null ? List.of() : assets.frames(Sprite.of(level.background()));
        return new Ground(
                level.theme(), level.width(), level.height(), background.isEmpty() ? null : background.get(0));
    }

    void paintHive(PaintTarget surface) {
        surface.stamp(
                hive(surface.scale()).figure(0, 0),
                level.hive().x(),
                level.hive().y());
    }

    void paintAtRest(PaintTarget surface, LevelObject object) {
        SpriteAnimation look = look(object, SpriteState.CALM, surface.scale());
        if (object instanceof Wall wall) {
            if (wall.sprite() == null || assets.frames(wall.sprite()).isEmpty()) {
                HedgePainter.paint(surface, wall, level.theme());
            } else {
                HedgePainter.paint(surface, wall, look.figure(0, 0));
            }
        } else if (object instanceof Wasp wasp) {
            var pose = new Pose();
            PatrolMotion.of(wasp).locate(0, pose);
            surface.stamp(look.figure(0, pose.heading()), pose.x(), pose.y());
        } else {
            Point centre = object.bounds().centre();
            surface.stamp(
                    look.figure(0, object instanceof RoamingWasp wasp ? wasp.angle() : 0), centre.x(), centre.y());
        }
    }

    private synchronized StaticLayerIndex layout() {
        if (layout == null) {
            layout = new StaticLayerIndex(level);
        }
        return layout;
    }
}
