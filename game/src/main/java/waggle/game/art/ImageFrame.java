package waggle.game.art;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** One frame of a level's own art. Each reading of a file gives new pictures, which equal no earlier ones. */
record ImageFrame(Source source, int columns, int rows, int index) {
    /** An image file. */
    interface Source {
        double width();

        double height();

        /** The whole image, at about this many pixels wide or more if it has them; null if it cannot be drawn after all. */
        @Nullable
        BufferedImage pixels(double wantedWidth);
    }

    double width() {
        return source.width() / columns;
    }

    double height() {
        return source.height() / rows;
    }

    /** As large as fits the square round a circle, without distortion. */
    Figure fitted(double radius) {
        double fit = radius / Math.max(width(), height());
        return new Stretched(this, width() * fit, height() * fit);
    }

    record Stretched(ImageFrame picture, double halfWidth, double halfHeight) implements Figure {
        @Override
        public void draw(Graphics2D g) {
            double zoom = Math.sqrt(Math.abs(g.getTransform().getDeterminant()));
            double fit = Math.max(halfWidth / picture.width(), halfHeight / picture.height());
            BufferedImage all = picture.source.pixels(2 * fit * zoom * picture.source.width());
            if (all != null) {
                BufferedImage frame = picture.cut(all);
                g.translate(-halfWidth, -halfHeight);
                g.scale(2 * halfWidth / frame.getWidth(), 2 * halfHeight / frame.getHeight());
                g.drawImage(frame, 0, 0, null);
            }
        }
    }

    private BufferedImage cut(BufferedImage all) {
        int left = index % columns * all.getWidth() / columns;
        int top = index / columns * all.getHeight() / rows;
        return all.getSubimage(left, top, Math.max(1, all.getWidth() / columns), Math.max(1, all.getHeight() / rows));
    }
}
