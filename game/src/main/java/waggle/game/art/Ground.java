package waggle.game.art;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Bounds;
import waggle.levels.model.Theme;

/** What lies under a board's objects: soil and litter or the level's own background, a fence, and a thicket beyond it. */
record Ground(
        Theme theme, double width, double height, @Nullable Picture background) {
    private static final double FENCE = 11;
    private static final double POST = 17;
    private static final double POST_GAP = 150;
    private static final double FENCE_SHADOW = 12;
    private static final double BUSH = 36;
    private static final double LITTER_SHARE = 0.55;
    private static final double SMALLEST_DETAIL_PIXELS = 2;
    private static final int TURNS = 7;

    /** A new, opaque image of a window in device pixels. */
    BufferedImage paint(double scale, Rectangle window) {
        BufferedImage pixels = Raster.blank(window.width, window.height);
        Soil.fill(Raster.data(pixels), this, scale, window);
        Graphics2D g = Raster.graphics(pixels);
        Surface surface = Surface.over(g, scale, window);
        var board =
                new Rectangle(-window.x, -window.y, (int) Math.round(width * scale), (int) Math.round(height * scale));
        if (background == null) {
            Palette.of(theme).litter().forEach(litter -> scatter(surface, litter));
        } else {
            cover((Graphics2D) g.create(), board, background);
        }
        double reach = FENCE_SHADOW * scale;
        if (board.x > -reach
                || board.y > -reach
                || board.getMaxX() < window.width + reach
                || board.getMaxY() < window.height + reach) {
            var outside = new Area(new Rectangle(window.getSize()));
            outside.subtract(new Area(board));
            g.setClip(outside);
            growThicket(surface);
            g.setColor(Palette.of(theme).gloom());
            g.fillRect(0, 0, window.width, window.height);
            g.setClip(null);
            g.translate(-window.x, -window.y);
            g.scale(scale, scale);
            buildFence(g, surface.seen().grown(POST));
        }
        g.dispose();
        return pixels;
    }

    /** Fills the board without distortion, and cuts off what is left over. */
    private static void cover(Graphics2D g, Rectangle board, Picture picture) {
        double fit = Math.max(board.width / picture.width(), board.height / picture.height());
        g.clip(board);
        g.translate(board.getCenterX(), board.getCenterY());
        new Picture.Stretched(picture, picture.width() * fit / 2, picture.height() * fit / 2).draw(g);
        g.dispose();
    }

    private static void scatter(Surface surface, Palette.Litter litter) {
        if (litter.radius() * surface.scale() < SMALLEST_DETAIL_PIXELS) {
            return;
        }
        Figure[] variants = new Figure[TURNS];
        for (int i = 0; i < TURNS; i++) {
            double radius = Looks.pixels(litter.radius(), surface.scale());
            Figure thing = new Figures.Prepared(new Svg("ground", litter.layer(), litter.color()).disc(radius, 1.15));
            variants[i] = Figures.stack(
                    radius * 1.15,
                    new Figures.Scaled(thing, 1 - i % 3 * 0.14)
                            .rotated(litter.lying() ? i * 360.0 / TURNS : i * 5 - 15));
        }
        visitSquares(surface.seen().grown(2 * litter.radius()), litter.spacing(), (column, row) -> {
            int luck = Noise.hash(column, row, litter.color());
            double x = (column + Noise.at(luck, 1, 0)) * litter.spacing();
            double y = (row + Noise.at(luck, 2, 0)) * litter.spacing();
            // Things gather in drifts, and leave clearings.
            if (Noise.at(luck, 3, 0) < 2 * LITTER_SHARE * Noise.smooth(x / 220, y / 220, litter.color())) {
                surface.stamp(variants[luck % TURNS], x, y);
            }
        });
    }

    private void growThicket(Surface surface) {
        if (BUSH * surface.scale() < 2 * SMALLEST_DETAIL_PIXELS) {
            return;
        }
        Figure bush = Hedges.clump(theme, Looks.pixels(BUSH, surface.scale()));
        Bounds clearing = new Bounds(0, 0, width, height).grown(-BUSH);
        double spacing = BUSH * 1.35;
        visitSquares(surface.seen().grown(3 * BUSH), spacing, (column, row) -> {
            double x = (column + Noise.at(column, row, 1) * 0.5 + (row & 1) * 0.5) * spacing;
            double y = (row + Noise.at(column, row, 2) * 0.5) * spacing;
            if (!clearing.contains(x, y)) {
                surface.stamp(bush, x, y);
            }
        });
    }

    private interface SquareVisitor {
        void at(int column, int row);
    }

    private static void visitSquares(Bounds area, double side, SquareVisitor visitor) {
        for (int row = (int) Math.floor(area.top() / side); row * side < area.bottom(); row++) {
            for (int column = (int) Math.floor(area.left() / side); column * side < area.right(); column++) {
                visitor.at(column, row);
            }
        }
    }

    private void buildFence(Graphics2D g, Bounds seen) {
        Palette palette = Palette.of(theme);
        for (double inset = FENCE_SHADOW; inset > 0; inset -= FENCE_SHADOW / 4) {
            frame(g, -inset, 0, new Color(0x12101408, true));
        }
        frame(g, 0, FENCE, palette.timberEdge());
        frame(g, 2, FENCE - 2, palette.timber());
        frame(g, FENCE - 4.5, FENCE - 3, new Color(0x50ffffff, true));
        int across = (int) Math.ceil(width / POST_GAP);
        int down = (int) Math.ceil(height / POST_GAP);
        double out = POST / 2 - 1;
        for (int i = 0; i <= across; i++) {
            double x = Noise.mix(-out, width + out, (double) i / across);
            post(g, seen, x, -out);
            post(g, seen, x, height + out);
        }
        for (int i = 1; i < down; i++) {
            double y = Noise.mix(-out, height + out, (double) i / down);
            post(g, seen, -out, y);
            post(g, seen, width + out, y);
        }
    }

    /** Fills the band between two distances outside the board's edge. */
    private void frame(Graphics2D g, double inner, double outer, Color color) {
        var band = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (double distance : new double[] {inner, outer}) {
            band.append(
                    new Rectangle2D.Double(-distance, -distance, width + 2 * distance, height + 2 * distance), false);
        }
        g.setColor(color);
        g.fill(band);
    }

    private void post(Graphics2D g, Bounds seen, double x, double y) {
        if (seen.contains(x, y)) {
            Palette palette = Palette.of(theme);
            double[] rings = {POST / 2, POST / 2 - 2, POST / 2 - 4.5, POST / 2 - 5.5};
            for (int i = 0; i < rings.length; i++) {
                g.setColor(
                        i % 2 == 1
                                ? palette.timber()
                                : i == 0
                                        ? palette.timberEdge()
                                        : palette.timber().darker());
                g.fill(new Ellipse2D.Double(x - rings[i], y - rings[i], 2 * rings[i], 2 * rings[i]));
            }
        }
    }
}
