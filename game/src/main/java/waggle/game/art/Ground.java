package waggle.game.art;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Theme;

/** What lies under a board's objects: soil and litter or the level's own background, within its border. */
record Ground(
        Theme theme, double width, double height, @Nullable ImageFrame background) {
    private static final double LITTER_SHARE = 0.55;
    private static final double SMALLEST_DETAIL_PIXELS = 2;
    private static final int TURNS = 7;

    /** A new, opaque image of a window in device pixels. */
    BufferedImage paint(double scale, Rectangle window) {
        BufferedImage pixels = CachedBitmap.blank(window.width, window.height);
        GroundTexture.fill(CachedBitmap.data(pixels), this, scale, window);
        Graphics2D g = CachedBitmap.graphics(pixels);
        PaintTarget surface = PaintTarget.over(g, scale, window);
        var board =
                new Rectangle(-window.x, -window.y, (int) Math.round(width * scale), (int) Math.round(height * scale));
        if (background == null) {
            ThemePalette.of(theme).litter().forEach(litter -> scatter(surface, litter));
        } else {
            cover((Graphics2D) g.create(), board, background);
        }
        g.dispose();
        new BoardBorder(theme, width, height).paint(pixels, scale, window);
        return pixels;
    }

    /** Fills the board without distortion, and cuts off what is left over. */
    private static void cover(Graphics2D g, Rectangle board, ImageFrame picture) {
        double fit = Math.max(board.width / picture.width(), board.height / picture.height());
        g.clip(board);
        g.translate(board.getCenterX(), board.getCenterY());
        new ImageFrame.Stretched(picture, picture.width() * fit / 2, picture.height() * fit / 2).draw(g);
        g.dispose();
    }

    private static void scatter(PaintTarget surface, ThemePalette.Litter litter) {
        if (litter.radius() * surface.scale() < SMALLEST_DETAIL_PIXELS) {
            return;
        }
        Figure[] variants = new Figure[TURNS];
        for (int i = 0; i < TURNS; i++) {
            double radius = ObjectSprites.pixels(litter.radius(), surface.scale());
            Figure thing =
                    new Figures.Prepared(new BuiltInSvg("ground", litter.layer(), litter.color()).disc(radius, 1.15));
            variants[i] = Figures.stack(
                    radius * 1.15,
                    new Figures.Scaled(thing, 1 - i % 3 * 0.14)
                            .rotated(litter.lying() ? i * 360.0 / TURNS : i * 5 - 15));
        }
        PatternGrid.visitSquares(surface.seen().grown(2 * litter.radius()), litter.spacing(), (column, row) -> {
            int luck = Noise.hash(column, row, litter.color());
            double x = (column + Noise.at(luck, 1, 0)) * litter.spacing();
            double y = (row + Noise.at(luck, 2, 0)) * litter.spacing();
            // Things gather in drifts, and leave clearings.
            if (Noise.at(luck, 3, 0) < 2 * LITTER_SHARE * Noise.smooth(x / 220, y / 220, litter.color())) {
                surface.stamp(variants[luck % TURNS], x, y);
            }
        });
    }
}
