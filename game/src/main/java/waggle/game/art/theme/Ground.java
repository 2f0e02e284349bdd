package waggle.game.art.theme;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import waggle.game.art.asset.ImageFrame;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.Noise;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.draw.PatternGrid;
import waggle.levels.model.Theme;
import waggle.tooling.media.image.Bitmaps;

/**
 * What lies under a board's objects: a texture with scattered details or the level's own background, within its border.
 */
public record Ground(
        Theme theme, double width, double height, @Nullable ImageFrame background) {
    /** Further than this outside the board, in board pixels, everything has the colour of the theme's outside shade. */
    public static final int OUTSIDE_DEPTH = 320;

    private static final double DETAIL_DENSITY = 0.55;
    private static final double SMALLEST_DETAIL_PIXELS = 2;
    private static final int VARIANTS = 7;

    /** A new, opaque image of a window in device pixels. */
    public BufferedImage paint(double scale, Rectangle window) {
        BufferedImage pixels = Bitmaps.blank(window.width, window.height);
        GroundTexture.fill(Bitmaps.data(pixels), this, scale, window);
        Graphics2D g = Bitmaps.graphics(pixels);
        PaintTarget target = PaintTarget.over(g, scale, window);
        var board =
                new Rectangle(-window.x, -window.y, (int) Math.round(width * scale), (int) Math.round(height * scale));
        if (background == null) {
            ThemePalette.of(theme).details().forEach(detail -> scatter(target, detail));
        } else {
            cover((Graphics2D) g.create(), board, background);
        }
        g.dispose();
        new BoardBorder(theme, width, height).paint(pixels, scale, window);
        return pixels;
    }

    /** Scales the image without distortion to cover the board, and crops the excess. */
    private static void cover(Graphics2D g, Rectangle board, ImageFrame imageFrame) {
        double fit = Math.max(board.width / imageFrame.width(), board.height / imageFrame.height());
        g.clip(board);
        g.translate(board.getCenterX(), board.getCenterY());
        new ImageFrame.Stretched(imageFrame, imageFrame.width() * fit / 2, imageFrame.height() * fit / 2).draw(g);
        g.dispose();
    }

    private static void scatter(PaintTarget target, ThemePalette.GroundDetail detail) {
        if (detail.radius() * target.scale() < SMALLEST_DETAIL_PIXELS) {
            return;
        }
        Figure[] variants = new Figure[VARIANTS];
        for (int i = 0; i < VARIANTS; i++) {
            double radius = Figures.pixelRadius(detail.radius(), target.scale());
            Figure figure =
                    new Figures.Rasterized(new BuiltInSvg("ground", detail.layer(), detail.color()).disc(radius, 1.15));
            variants[i] = Figures.stack(
                    radius * 1.15,
                    new Figures.Scaled(figure, 1 - i % 3 * 0.14)
                            .rotated(detail.rotates() ? i * 360.0 / VARIANTS : i * 5 - 15));
        }
        PatternGrid.visitSquares(target.visibleBounds().grown(2 * detail.radius()), detail.spacing(), (column, row) -> {
            int hash = Noise.hash(column, row, detail.color());
            double x = (column + Noise.at(hash, 1, 0)) * detail.spacing();
            double y = (row + Noise.at(hash, 2, 0)) * detail.spacing();
            // Smooth noise varies the density, so that details form clusters.
            if (Noise.at(hash, 3, 0) < 2 * DETAIL_DENSITY * Noise.smooth(x / 220, y / 220, detail.color())) {
                target.draw(variants[hash % VARIANTS], x, y);
            }
        });
    }
}
