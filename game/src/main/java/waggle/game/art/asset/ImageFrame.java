package waggle.game.art.asset;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import waggle.game.art.draw.Figure;
import waggle.tooling.media.image.Bitmaps;

/** One frame of a level's own art. Frames from different readings of the same file are never equal. */
public record ImageFrame(PixelSource source, int columns, int rows, int index, boolean pixelated) {
    /** The frames of an image file, edge to edge. */
    public interface PixelSource {
        double width();

        double height();

        /**
         * Returns the whole image, about this wide or wider if it has enough pixels, or null if it can no longer be
         * read.
         */
        @Nullable
        BufferedImage pixels(double wantedWidth);
    }

    public double width() {
        return source.width() / columns;
    }

    public double height() {
        return source.height() / rows;
    }

    /** The frame, scaled without distortion to fit the square that encloses a circle of this radius. */
    public Figure fitted(double radius) {
        double fit = radius / Math.max(width(), height());
        return new Stretched(this, width() * fit, height() * fit);
    }

    public record Stretched(ImageFrame imageFrame, double halfWidth, double halfHeight) implements Figure {
        @Override
        public void draw(Graphics2D g) {
            double zoom = Math.sqrt(Math.abs(g.getTransform().getDeterminant()));
            double fit = Math.max(halfWidth / imageFrame.width(), halfHeight / imageFrame.height());
            BufferedImage all = imageFrame.source.pixels(2 * fit * zoom * imageFrame.source.width());
            if (all != null) {
                BufferedImage frame = halvedToFit(imageFrame.crop(all), 2 * halfWidth * zoom, 2 * halfHeight * zoom);
                g.translate(-halfWidth, -halfHeight);
                g.scale(2 * halfWidth / frame.getWidth(), 2 * halfHeight / frame.getHeight());
                boolean enlarged =
                        2 * zoom * Math.max(halfWidth / frame.getWidth(), halfHeight / frame.getHeight()) >= 1;
                if (imageFrame.pixelated && enlarged) {
                    g.setRenderingHint(
                            RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
                }
                g.drawImage(frame, 0, 0, null);
            }
        }
    }

    /** Halves any side that is over twice its target size, because interpolation would skip some of its pixels. */
    private static BufferedImage halvedToFit(BufferedImage frame, double width, double height) {
        boolean wide = frame.getWidth() > 2 * Math.max(1, width);
        boolean tall = frame.getHeight() > 2 * Math.max(1, height);
        if (!wide && !tall) {
            return frame;
        }
        BufferedImage halved = Bitmaps.blank(
                wide ? (frame.getWidth() + 1) / 2 : frame.getWidth(),
                tall ? (frame.getHeight() + 1) / 2 : frame.getHeight());
        Graphics2D g = Bitmaps.graphics(halved);
        g.drawImage(frame, 0, 0, halved.getWidth(), halved.getHeight(), null);
        g.dispose();
        return halvedToFit(halved, width, height);
    }

    private BufferedImage crop(BufferedImage all) {
        int left = index % columns * all.getWidth() / columns;
        int top = index / columns * all.getHeight() / rows;
        return all.getSubimage(left, top, Math.max(1, all.getWidth() / columns), Math.max(1, all.getHeight() / rows));
    }
}
