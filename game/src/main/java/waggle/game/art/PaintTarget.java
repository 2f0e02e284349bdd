package waggle.game.art;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import waggle.levels.model.Bounds;

/**
 * A window on a board that figures are stamped on. Stamps land on whole device pixels counted from the board's corner,
 * so two windows that meet show no seam.
 */
record PaintTarget(double scale, Rectangle window, Target target) {
    /** Takes pixels with their top left corner, counted from the board's corner. */
    interface Target {
        void put(CachedBitmap raster, int left, int top);
    }

    static PaintTarget over(Graphics2D g, double scale, Rectangle window) {
        return new PaintTarget(
                scale,
                window,
                (raster, left, top) -> g.drawImage(raster.pixels(), left - window.x, top - window.y, null));
    }

    /** What the window shows, in board pixels. */
    Bounds seen() {
        return new Bounds(window.x / scale, window.y / scale, window.getMaxX() / scale, window.getMaxY() / scale);
    }

    /** Centres a figure on a place on the board. */
    void stamp(Figure figure, double boardX, double boardY) {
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
            target.put(CachedBitmap.of(figure), x - halfWidth, y - halfHeight);
            return;
        }
        int side = Figures.Piece.SIDE;
        for (int row = Math.floorDiv(shown.y - y, side); y + row * side < shown.getMaxY(); row++) {
            for (int column = Math.floorDiv(shown.x - x, side); x + column * side < shown.getMaxX(); column++) {
                target.put(CachedBitmap.of(new Figures.Piece(figure, column, row)), x + column * side, y + row * side);
            }
        }
    }
}
