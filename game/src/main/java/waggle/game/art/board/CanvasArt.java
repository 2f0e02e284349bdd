package waggle.game.art.board;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.object.ObjectViews;
import waggle.game.art.theme.Ground;
import waggle.levels.model.Bounds;
import waggle.levels.model.LevelObject;
import waggle.levels.play.object.SpriteState;
import waggle.tooling.media.image.Bitmaps;

/**
 * Draws a level's art on the editor's canvas or on an image. Only the visible part is drawn, from cached images that
 * are aligned to whole device pixels, so it is sharp at every zoom.
 */
public final class CanvasArt {
    private final BoardArt art;
    private final PaintTarget target;

    /** The unbounded ground, as a figure that is only drawn in tiles. */
    private record GroundFigure(Ground ground, double scale) implements Figures.SquareFigure {
        @Override
        public double halfSide() {
            return Integer.MAX_VALUE / 4.0;
        }

        @Override
        public void draw(Graphics2D g) {
            Rectangle window = g.getClipBounds();
            g.drawImage(ground.paint(scale, window), window.x, window.y, null);
        }
    }

    public CanvasArt(BoardArt art, PaintTarget target) {
        this.art = art;
        this.target = target;
    }

    /** Draws into a new, transparent image of a window, on any thread. */
    public static CachedBitmap toImage(BoardArt art, double scale, Rectangle window, Consumer<CanvasArt> drawing) {
        BufferedImage pixels = Bitmaps.blank(window.width, window.height);
        Graphics2D g = pixels.createGraphics();
        drawing.accept(new CanvasArt(art, PaintTarget.over(g, scale, window)));
        g.dispose();
        return CachedBitmap.uncached(pixels);
    }

    /** Covers the whole canvas. */
    public void ground() {
        target.draw(new GroundFigure(art.ground(), target.scale()), 0, 0);
    }

    public void hive() {
        art.paintHive(target);
    }

    /** Draws objects in their starting places, as they are at the art's moment. They need not belong to the level. */
    public void objects(List<? extends LevelObject> objects) {
        Bounds visible = target.visibleBounds();
        WindowPainter.paint(
                target,
                art.context(),
                objects,
                false,
                i -> ObjectViews.of(objects.get(i)).paintBounds().intersects(visible));
    }

    /** Draws an object that has moved, such as a wasp along its path. */
    public void object(LevelObject object, SpriteState state, double x, double y, double heading) {
        ObjectViews.of(object).paint(art.context(), target, state, x, y, heading);
    }

    public void bee(SpriteState state, double x, double y, double heading) {
        target.draw(art.bee(state, target.scale()).figure(0, heading), x, y);
    }
}
