package waggle.game.board;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.transform.Affine;
import waggle.game.art.Ground;
import waggle.game.graphics.Figures;
import waggle.game.graphics.PaintTarget;
import waggle.game.graphics.SpriteState;
import waggle.game.object.ObjectViews;
import waggle.levels.model.LevelObject;

/**
 * Draws a level's art on a canvas, for one frame. The context's transform, a zoom and a shift, says where the board is.
 * Only what is in sight is drawn, from cached images that land on whole device pixels, so it is sharp at every zoom.
 */
public final class CanvasArt {
    private final BoardArt art;
    private final GraphicsContext context;
    private final Affine toBoard;
    private final double outputScale;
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

    /** @param outputScale the window's device pixels to one of the canvas's */
    public CanvasArt(BoardArt art, GraphicsContext context, double outputScale) {
        this.art = art;
        this.context = context;
        this.outputScale = outputScale;
        toBoard = context.getTransform();
        var window = new Rectangle(
                (int) Math.round(-toBoard.getTx() * outputScale), (int) Math.round(-toBoard.getTy() * outputScale),
                (int) Math.ceil(context.getCanvas().getWidth() * outputScale),
                        (int) Math.ceil(context.getCanvas().getHeight() * outputScale));
        target = new PaintTarget(
                toBoard.getMxx() * outputScale,
                window,
                (bitmap, left, top) -> context.drawImage(bitmap.image(), left - window.x, top - window.y));
    }

    /** Covers the whole canvas. */
    public void ground() {
        inPixels(() -> target.draw(new GroundFigure(art.ground(), target.scale()), 0, 0));
    }

    public void hive() {
        inPixels(() -> art.paintHive(target));
    }

    /** An object in its starting place, at the art's moment. It need not be one of the level's. */
    public void object(LevelObject object) {
        if (ObjectViews.of(object).paintBounds().intersects(target.visibleBounds())) {
            inPixels(() -> ObjectViews.of(object).paint(art.context(), target));
        }
    }

    /** An object that has moved, such as a wasp along its path. */
    public void object(LevelObject object, SpriteState state, double x, double y, double heading) {
        inPixels(() -> ObjectViews.of(object).paint(art.context(), target, state, x, y, heading));
    }

    public void bee(SpriteState state, double x, double y, double heading) {
        inPixels(() -> target.draw(art.bee(state, target.scale()).figure(0, heading), x, y));
    }

    private void inPixels(Runnable drawing) {
        context.setTransform(1 / outputScale, 0, 0, 1 / outputScale, 0, 0);
        try {
            drawing.run();
        } finally {
            context.setTransform(toBoard);
        }
    }
}
