package waggle.game.art.wall;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.DevicePixels;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.FlatPainter;
import waggle.game.art.draw.LinePieces;
import waggle.game.art.draw.PaintTarget;
import waggle.levels.geometry.LineSegment;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/**
 * One look of a wall that changes during a flight. It is painted in small cached tiles along the wall's line, so only
 * the visible part of a long wall costs time.
 */
public record LineArt(PolylineObject line, LineLook look) {
    /** A tile's side, in device pixels. */
    public static final int TILE = 128;
    /** Glows and shadows reach this far beyond the wall, in board pixels. */
    public static final double OVERHANG = 14;
    /** If the wall overlaps itself more than this many times in a tile, the tile is painted in a flat colour. */
    private static final double MOST_LAYERS = 3;
    /** The size of the finest detail that any look has, in device pixels. */
    private static final double DETAIL_SIZE = 7;

    private static final double SMALLEST_ENTITY_SCALE = 0.25;

    /** Half of the wall's thickness. */
    public double reach() {
        return line.reach();
    }

    public void paint(PaintTarget target) {
        target.sink().spend(Math.min(LinePieces.SPANS, line.points().size()) * 5.0);
        for (Rectangle tile : tiles(target.scale(), target.window())) {
            target.sink().put(new LineTile(this, target.scale(), tile, false), tile.x, tile.y);
        }
    }

    /** The pixels of {@link #figure}. */
    public CachedBitmap bitmap(double scale, Rectangle tile) {
        return CachedBitmap.of(figure(scale, tile));
    }

    /**
     * A tile for an entity. At a tiny scale, which only a scene with hundreds of entities uses, the tile has a flat
     * colour.
     */
    public Figure figure(double scale, Rectangle tile) {
        return new LineTile(this, scale, tile, scale < SMALLEST_ENTITY_SCALE);
    }

    /** The tiles that show in a window, all in device pixels. They depend only on the line and its thickness. */
    public Set<Rectangle> tiles(double scale, Rectangle window) {
        Rectangle whole = DevicePixels.covering(line.bounds().grown(margin() - reach()), scale);
        Rectangle shown = whole.intersection(window);
        List<Rectangle> unused = new ArrayList<>();
        for (int y = shown.y - Math.floorMod(shown.y - whole.y, TILE);
                !shown.isEmpty() && y < shown.getMaxY();
                y += TILE) {
            for (int x = shown.x - Math.floorMod(shown.x - whole.x, TILE); x < shown.getMaxX(); x += TILE) {
                unused.add(new Rectangle(x, y, TILE, TILE).intersection(whole));
            }
        }
        List<Bounds> areas =
                new ArrayList<>(unused.stream().map(tile -> near(tile, scale)).toList());
        Set<Rectangle> tiles = new LinkedHashSet<>();
        // A curve with few points is flattened first, because it may lie far from the chords between them.
        boolean flatten = line.isCurved() && line.points().size() <= 32;
        double bulge = flatten ? 0 : LinePieces.bulge(line);
        BiConsumer<Point, Point> takeTiles = (from, to) -> {
            for (int i = areas.size() - 1; i >= 0; i--) {
                if (LineSegment.crosses(from, to, areas.get(i), bulge)) {
                    areas.remove(i);
                    tiles.add(unused.remove(i));
                }
            }
        };
        if (flatten) {
            LineSegment.along(line.flattened())
                    .forEach(part -> takeTiles.accept(part.from(), part.at(part.length(), 0)));
        } else {
            LinePieces.visitSpans(line, near(window, scale).grown(TILE / scale), takeTiles);
        }
        return tiles;
    }

    private double margin() {
        return reach() * 1.2 + OVERHANG;
    }

    /** The area of the board that the line must cross to show in a rectangle of device pixels. */
    private Bounds near(Rectangle pixels, double scale) {
        return DevicePixels.toBoard(pixels, scale).grown(margin());
    }

    /** Estimates how many layers deep the wall covers the area round a tile. */
    private double layers(Rectangle tile, double scale) {
        double side = Math.max(32, Math.max(tile.width, tile.height)) / scale + 2 * margin();
        var lengths = new DoubleSummaryStatistics();
        LinePieces.visitSpans(
                line, near(tile, scale), (from, to) -> lengths.accept(Math.min(side, from.distanceTo(to))));
        return lengths.getSum() * Math.max(2 * reach(), DETAIL_SIZE / scale) / (side * side);
    }

    /** One tile of a line's art. */
    record LineTile(LineArt art, double scale, Rectangle window, boolean flat) implements Figures.WindowFigure {
        @Override
        public double detailWork() {
            return art.line.points().size() * 0.1
                    + Math.min(MOST_LAYERS, art.layers(window, scale)) * window.width * window.height / 2;
        }

        @Override
        public void draw(Graphics2D g) {
            if (flat || (art.line.points().size() > 8 && art.layers(window, scale) > MOST_LAYERS)) {
                var painter = new FlatPainter(scale, window);
                painter.line(art.line, art.reach(), art.look.flatColor());
                g.drawImage(painter.image(), -window.width / 2, -window.height / 2, null);
                return;
            }
            g.translate(-window.getCenterX(), -window.getCenterY());
            g.scale(scale, scale);
            LinePieces.visit(art.line, art.near(window, scale).grown(art.reach()), scale, piece -> {
                var own = (Graphics2D) g.create();
                art.look.draw(own, piece, DevicePixels.toBoard(window, scale), scale);
                own.dispose();
            });
        }
    }
}
