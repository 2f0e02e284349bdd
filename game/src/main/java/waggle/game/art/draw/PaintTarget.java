package waggle.game.art.draw;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import waggle.levels.model.Bounds;

/**
 * A rectangular window on a board, in which figures are drawn. Figures are aligned to whole device pixels, measured
 * from the board's corner, so two adjacent windows show no seam.
 */
public record PaintTarget(double scale, Rectangle window, FigureSink sink) {
    /** Receives each figure with the position of its top left corner, measured from the board's corner. */
    public interface FigureSink {
        void put(Figure figure, int left, int top);

        /**
         * Is told of work before a painter does it, in the units of {@link PaintRecording}. A recording may stop the
         * painter.
         */
        default void spend(double work) {}
    }

    public static PaintTarget over(Graphics2D g, double scale, Rectangle window) {
        return new PaintTarget(
                scale,
                window,
                (figure, left, top) ->
                        g.drawImage(CachedBitmap.of(figure).pixels(), left - window.x, top - window.y, null));
    }

    /** What the window shows, in board pixels. */
    public Bounds visibleBounds() {
        return DevicePixels.toBoard(window, scale);
    }

    /** Centres a figure on a place on the board. */
    public void draw(Figure figure, double boardX, double boardY) {
        int x = (int) Math.round(boardX * scale);
        int y = (int) Math.round(boardY * scale);
        int halfWidth = (int) Math.ceil(figure.halfWidth());
        int halfHeight = (int) Math.ceil(figure.halfHeight());
        Rectangle shown =
                window.intersection(new Rectangle(x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight));
        if (shown.isEmpty()) {
            return;
        }
        if (!CachedBitmap.isOversized(figure)) {
            sink.put(figure, x - halfWidth, y - halfHeight);
            return;
        }
        int side = Figures.FigureTile.SIDE;
        for (int row = Math.floorDiv(shown.y - y, side); y + row * side < shown.getMaxY(); row++) {
            for (int column = Math.floorDiv(shown.x - x, side); x + column * side < shown.getMaxX(); column++) {
                sink.put(new Figures.FigureTile(figure, column, row), x + column * side, y + row * side);
            }
        }
    }
}
