package waggle.game.art;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import waggle.levels.model.Bounds;
import waggle.levels.model.Theme;

/** The edge of a board: a fence, and beyond it a thicket that fades into the dark. */
record BoardBorder(Theme theme, double width, double height) {
    private static final double FENCE = 11;
    private static final double POST = 17;
    private static final double POST_GAP = 150;
    private static final double FENCE_SHADOW = 12;
    private static final double BUSH = 36;
    private static final double THICKET = 320;
    private static final double SMALLEST_BUSH_PIXELS = 3;
    private static final int BUSH_VARIANTS = 7;

    /** Paints over the ground in a window of device pixels. */
    void paint(BufferedImage pixels, double scale, Rectangle window) {
        Graphics2D g = CachedBitmap.graphics(pixels);
        PaintTarget surface = PaintTarget.over(g, scale, window);
        Bounds seen = surface.seen();
        Bounds clear = new Bounds(0, 0, width, height).grown(-FENCE_SHADOW);
        if (!clear.contains(seen.left(), seen.top()) || !clear.contains(seen.right(), seen.bottom())) {
            var board = new Rectangle(
                    -window.x, -window.y, (int) Math.round(width * scale), (int) Math.round(height * scale));
            var outside = new Area(new Rectangle(window.getSize()));
            outside.subtract(new Area(board));
            g.setClip(outside);
            growThicket(surface);
            darken(pixels, board, THICKET * scale);
            g.setClip(null);
            g.translate(-window.x, -window.y);
            g.scale(scale, scale);
            buildFence(g, seen.grown(POST));
        }
        g.dispose();
    }

    private void growThicket(PaintTarget surface) {
        if (BUSH * surface.scale() < SMALLEST_BUSH_PIXELS) {
            return;
        }
        double radius = ObjectSprites.pixels(BUSH, surface.scale());
        Figure[] bushes = new Figure[BUSH_VARIANTS];
        Arrays.setAll(
                bushes,
                i -> Figures.stack(
                        radius * 1.4,
                        HedgePainter.clump(theme, i % HedgePainter.TONES, radius)
                                .rotated(i * 14 - 42)));
        var board = new Bounds(0, 0, width, height);
        Bounds clearing = board.grown(-BUSH);
        Bounds wood = board.grown(THICKET + BUSH);
        double spacing = BUSH * 1.35;
        PatternGrid.visitSquares(surface.seen().grown(3 * BUSH), spacing, (column, row) -> {
            double x = (column + Noise.at(column, row, 1) * 0.5 + (row & 1) * 0.5) * spacing;
            double y = (row + Noise.at(column, row, 2) * 0.5) * spacing;
            if (wood.contains(x, y) && !clearing.contains(x, y)) {
                surface.stamp(bushes[Noise.hash(column, row, 3) % BUSH_VARIANTS], x, y);
            }
        });
    }

    /** Blends what is off the board into the gloom: partly at the fence, and wholly from {@code depth} pixels out. */
    private void darken(BufferedImage pixels, Rectangle board, double depth) {
        Color gloom = ThemePalette.of(theme).gloom();
        int[] data = CachedBitmap.data(pixels);
        for (int y = 0; y < pixels.getHeight(); y++) {
            double dy = Math.max(0, Math.max(board.y - y, y + 1 - board.y - board.height));
            for (int x = 0, at = y * pixels.getWidth(); x < pixels.getWidth(); x++, at++) {
                double dx = Math.max(0, Math.max(board.x - x, x + 1 - board.x - board.width));
                if (dx + dy > 0) {
                    double distance = Math.min(1, Math.sqrt(dx * dx + dy * dy) / depth);
                    data[at] = GroundTexture.blend(
                            data[at], gloom.getRGB(), Noise.mix(gloom.getAlpha() / 255.0, 1, distance));
                }
            }
        }
    }

    private void buildFence(Graphics2D g, Bounds seen) {
        ThemePalette palette = ThemePalette.of(theme);
        for (double inset = FENCE_SHADOW; inset > 0; inset -= FENCE_SHADOW / 6) {
            frame(g, -inset, 0, new Color(0x0b101408, true));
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
            ThemePalette palette = ThemePalette.of(theme);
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
