package waggle.game.art;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import waggle.game.graphics.CachedBitmap;
import waggle.game.graphics.DevicePixels;
import waggle.game.graphics.Figures;
import waggle.game.graphics.LineSegment;
import waggle.game.graphics.PaintTarget;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/**
 * One look of a wall that changes during a flight. It is a value, and is painted in small cached tiles that lie on its
 * line, so a long wall costs only what is in sight and no tile is empty.
 */
public interface LineArt {
    /** A tile's side, in device pixels. */
    int TILE = 128;
    /** Glows and shadows reach this far beyond the wall, in board pixels. */
    double OVERHANG = 14;

    /** The flattened line. */
    List<Point> points();

    /** Half of the wall's thickness. */
    double reach();

    /** Draws in board coordinates, on a transparent image of its own that shows {@code visible}. */
    void draw(Graphics2D g, Bounds visible, double scale);

    default void paint(PaintTarget target) {
        for (Rectangle tile : tiles(target.scale(), target.window())) {
            target.sink().put(bitmap(target.scale(), tile), tile.x, tile.y);
        }
    }

    default CachedBitmap bitmap(double scale, Rectangle tile) {
        return CachedBitmap.of(new LineTile(this, scale, tile));
    }

    /** The tiles that show in a window, all in device pixels. They depend on the line and its reach alone. */
    default Set<Rectangle> tiles(double scale, Rectangle window) {
        double margin = reach() * 1.2 + OVERHANG;
        Rectangle whole = DevicePixels.covering(Bounds.around(points()).grown(margin), scale);
        Set<Rectangle> tiles = new LinkedHashSet<>();
        for (LineSegment segment : LineSegment.along(points())) {
            Bounds box = Bounds.around(List.of(segment.from(), segment.at(segment.length(), 0)));
            Rectangle near = DevicePixels.covering(box.grown(margin), scale).intersection(window);
            if (near.isEmpty()) {
                continue;
            }
            for (int y = near.y - Math.floorMod(near.y - whole.y, TILE); y < near.getMaxY(); y += TILE) {
                for (int x = near.x - Math.floorMod(near.x - whole.x, TILE); x < near.getMaxX(); x += TILE) {
                    Rectangle tile = new Rectangle(x, y, TILE, TILE).intersection(whole);
                    double halfDiagonal = Math.hypot(tile.width, tile.height) / 2 / scale;
                    if (segment.distanceTo(tile.getCenterX() / scale, tile.getCenterY() / scale)
                            < margin + halfDiagonal) {
                        tiles.add(tile);
                    }
                }
            }
        }
        return tiles;
    }

    /** One tile of a line's art. */
    record LineTile(LineArt art, double scale, Rectangle window) implements Figures.WindowFigure {

        @Override
        public void draw(Graphics2D g) {
            g.translate(-window.getCenterX(), -window.getCenterY());
            g.scale(scale, scale);
            art.draw(g, DevicePixels.toBoard(window, scale), scale);
        }
    }
}
