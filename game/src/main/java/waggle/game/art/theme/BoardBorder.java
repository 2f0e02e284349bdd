package waggle.game.art.theme;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.Noise;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.draw.PatternGrid;
import waggle.levels.model.Bounds;
import waggle.levels.model.Theme;
import waggle.tooling.media.image.Bitmaps;

/** The edge of a board: a fence or a wall, and beyond it bushes or a sea that fade into the dark. */
record BoardBorder(Theme theme, double width, double height) {
    private static final double FENCE_WIDTH = 11;
    private static final double POST_DIAMETER = 17;
    private static final double POST_GAP = 150;
    private static final double FENCE_SHADOW = 12;
    private static final double BUSH_RADIUS = 36;
    private static final double SMALLEST_BUSH_PIXELS = 3;
    private static final int BUSH_VARIANTS = 7;

    /** Paints over the ground in a window of device pixels. */
    void paint(BufferedImage pixels, double scale, Rectangle window) {
        Graphics2D g = Bitmaps.graphics(pixels);
        PaintTarget target = PaintTarget.over(g, scale, window);
        Bounds visible = target.visibleBounds();
        Bounds clear = new Bounds(0, 0, width, height).grown(-FENCE_SHADOW);
        if (!clear.contains(visible)) {
            var board = new Rectangle(
                    -window.x, -window.y, (int) Math.round(width * scale), (int) Math.round(height * scale));
            var outside = new Area(new Rectangle(window.getSize()));
            outside.subtract(new Area(board));
            g.setClip(outside);
            ThemePalette palette = ThemePalette.of(theme);
            if (palette.border() == BorderStyle.FENCE_AND_SEA) {
                new Sea(width, height).fill(Bitmaps.data(pixels), scale, window, Ground.OUTSIDE_DEPTH + 2 / scale);
            } else {
                paintBushes(target);
            }
            darken(pixels, board, Ground.OUTSIDE_DEPTH * scale);
            g.setClip(null);
            g.translate(-window.x, -window.y);
            g.scale(scale, scale);
            for (double inset = FENCE_SHADOW; inset > 0; inset -= FENCE_SHADOW / 6) {
                fillBand(g, -inset, 0, new Color(0x0b101408, true));
            }
            if (palette.border() == BorderStyle.BRICK_WALL_AND_BUSHES) {
                new BrickWall(palette, width, height).paint(g, visible.grown(BrickWall.REACH));
            } else {
                paintFence(g, visible.grown(POST_DIAMETER));
            }
        }
        g.dispose();
    }

    private void paintBushes(PaintTarget target) {
        if (BUSH_RADIUS * target.scale() < SMALLEST_BUSH_PIXELS) {
            return;
        }
        double radius = Figures.pixelRadius(BUSH_RADIUS, target.scale());
        Figure[] bushes = new Figure[BUSH_VARIANTS];
        Arrays.setAll(
                bushes,
                i -> Figures.stack(
                        radius * 1.4,
                        HedgePainter.clump(theme, i % HedgePainter.TONES, radius)
                                .rotated(i * 14 - 42)));
        var board = new Bounds(0, 0, width, height);
        Bounds openArea = board.grown(-BUSH_RADIUS);
        Bounds bushArea = board.grown(Ground.OUTSIDE_DEPTH + BUSH_RADIUS);
        double spacing = BUSH_RADIUS * 1.35;
        PatternGrid.visitSquares(target.visibleBounds().grown(3 * BUSH_RADIUS), spacing, (column, row) -> {
            double x = (column + Noise.at(column, row, 1) * 0.5 + (row & 1) * 0.5) * spacing;
            double y = (row + Noise.at(column, row, 2) * 0.5) * spacing;
            if (bushArea.contains(x, y) && !openArea.contains(x, y)) {
                target.draw(bushes[Noise.hash(column, row, 3) % BUSH_VARIANTS], x, y);
            }
        });
    }

    /**
     * Blends the pixels outside the board towards the shade: partly at the fence, and fully from {@code depth} pixels
     * out.
     */
    private void darken(BufferedImage pixels, Rectangle board, double depth) {
        Color shade = ThemePalette.of(theme).outsideShade();
        int[] data = Bitmaps.data(pixels);
        for (int y = 0; y < pixels.getHeight(); y++) {
            double dy = Math.max(0, Math.max(board.y - y, y + 1 - board.y - board.height));
            for (int x = 0, at = y * pixels.getWidth(); x < pixels.getWidth(); x++, at++) {
                double dx = Math.max(0, Math.max(board.x - x, x + 1 - board.x - board.width));
                if (dx + dy > 0) {
                    double distance = Math.min(1, Math.sqrt(dx * dx + dy * dy) / depth);
                    data[at] = Drawing.mix(data[at], shade.getRGB(), Noise.lerp(shade.getAlpha() / 255.0, 1, distance));
                }
            }
        }
    }

    private void paintFence(Graphics2D g, Bounds visible) {
        ThemePalette palette = ThemePalette.of(theme);
        fillBand(g, 0, FENCE_WIDTH, palette.fenceEdge());
        fillBand(g, 2, FENCE_WIDTH - 2, palette.fence());
        fillBand(g, FENCE_WIDTH - 4.5, FENCE_WIDTH - 3, new Color(0x50ffffff, true));
        int across = (int) Math.ceil(width / POST_GAP);
        int down = (int) Math.ceil(height / POST_GAP);
        double out = POST_DIAMETER / 2 - 1;
        for (int i = 0; i <= across; i++) {
            double x = Noise.lerp(-out, width + out, (double) i / across);
            paintPost(g, visible, x, -out);
            paintPost(g, visible, x, height + out);
        }
        for (int i = 1; i < down; i++) {
            double y = Noise.lerp(-out, height + out, (double) i / down);
            paintPost(g, visible, -out, y);
            paintPost(g, visible, width + out, y);
        }
    }

    /** Fills the band between two distances outside the board's edge. */
    private void fillBand(Graphics2D g, double inner, double outer, Color color) {
        var band = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (double distance : new double[] {inner, outer}) {
            band.append(
                    new Rectangle2D.Double(-distance, -distance, width + 2 * distance, height + 2 * distance), false);
        }
        g.setColor(color);
        g.fill(band);
    }

    private void paintPost(Graphics2D g, Bounds visible, double x, double y) {
        if (visible.contains(x, y)) {
            ThemePalette palette = ThemePalette.of(theme);
            double[] rings = {POST_DIAMETER / 2, POST_DIAMETER / 2 - 2, POST_DIAMETER / 2 - 4.5, POST_DIAMETER / 2 - 5.5
            };
            for (int i = 0; i < rings.length; i++) {
                g.setColor(
                        i % 2 == 1
                                ? palette.fence()
                                : i == 0 ? palette.fenceEdge() : palette.fence().darker());
                g.fill(Drawing.circle(x, y, rings[i]));
            }
        }
    }
}
