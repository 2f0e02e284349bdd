package waggle.game.art.draw;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** Figures that are made of other figures. */
public final class Figures {
    private Figures() {}

    /** A radius in device pixels, rounded so that nearly equal objects share their bitmaps. */
    public static double pixelRadius(double radius, double scale) {
        return Math.max(1, Math.rint(radius * scale * 2) / 2);
    }

    /** How many of a figure's pixels are drawn at once. A large figure is drawn one tile at a time. */
    public static double pixelsAtOnce(Figure figure) {
        return CachedBitmap.isOversized(figure)
                ? FigureTile.SIDE * FigureTile.SIDE
                : 4 * figure.halfWidth() * figure.halfHeight();
    }

    /** Stacks the parts, bottom first, and clips them to a square. */
    public static Figure stack(double halfSide, Figure... parts) {
        return new Stacked(halfSide, List.of(parts));
    }

    public record Stacked(double halfSide, List<Figure> parts) implements SquareFigure {
        @Override
        public double detailWork() {
            return parts.stream().mapToDouble(Figure::detailWork).sum();
        }

        @Override
        public void draw(Graphics2D g) {
            for (Figure part : parts) {
                var own = (Graphics2D) g.create();
                part.draw(own);
                own.dispose();
            }
        }
    }

    /** A figure that fits a square. */
    public interface SquareFigure extends Figure {
        double halfSide();

        @Override
        default double halfWidth() {
            return halfSide();
        }

        @Override
        default double halfHeight() {
            return halfSide();
        }
    }

    /** A figure that fills a window of device pixels. */
    public interface WindowFigure extends Figure {
        Rectangle window();

        @Override
        default double halfWidth() {
            return window().width / 2.0;
        }

        @Override
        default double halfHeight() {
            return window().height / 2.0;
        }
    }

    /** A figure that modifies another figure and has the same size. */
    public interface FigureWrapper extends Figure {
        Figure figure();

        @Override
        default double detailWork() {
            return figure().detailWork();
        }

        @Override
        default double halfWidth() {
            return figure().halfWidth();
        }

        @Override
        default double halfHeight() {
            return figure().halfHeight();
        }
    }

    /** A moved figure. Its bounds do not grow, so use it only inside a stack that is large enough. */
    record Shifted(Figure figure, double dx, double dy) implements FigureWrapper {
        @Override
        public void draw(Graphics2D g) {
            g.translate(dx, dy);
            figure.draw(g);
        }
    }

    public record Mirrored(Figure figure) implements FigureWrapper {
        @Override
        public void draw(Graphics2D g) {
            g.scale(1, -1);
            figure.draw(g);
        }
    }

    /** A figure that is tinted with a translucent colour. */
    public record Tinted(Figure figure, Color tint) implements FigureWrapper {
        @Override
        public void draw(Graphics2D g) {
            stack(0, figure).draw(g);
            g.setComposite(AlphaComposite.SrcAtop);
            g.setColor(tint);
            g.fill(new Rectangle2D.Double(-halfWidth(), -halfHeight(), 2 * halfWidth(), 2 * halfHeight()));
        }
    }

    public record Rotated(Figure figure, double degrees) implements Figure {

        @Override
        public double detailWork() {
            return figure.detailWork();
        }

        @Override
        public double halfWidth() {
            return extent(figure.halfWidth(), figure.halfHeight());
        }

        @Override
        public double halfHeight() {
            return extent(figure.halfHeight(), figure.halfWidth());
        }

        private double extent(double along, double across) {
            double angle = Math.toRadians(degrees);
            return Math.abs(along * Math.cos(angle)) + Math.abs(across * Math.sin(angle));
        }

        @Override
        public void draw(Graphics2D g) {
            g.rotate(Math.toRadians(degrees));
            figure.draw(g);
        }
    }

    public record Scaled(Figure figure, double factor) implements Figure {

        @Override
        public double detailWork() {
            return figure.detailWork();
        }

        @Override
        public double halfWidth() {
            return figure.halfWidth() * factor;
        }

        @Override
        public double halfHeight() {
            return figure.halfHeight() * factor;
        }

        @Override
        public void draw(Graphics2D g) {
            g.scale(factor, factor);
            figure.draw(g);
        }
    }

    /** A figure that is drawn from a cached bitmap, which is far cheaper when it is needed at many angles. */
    public record Rasterized(Figure figure) implements FigureWrapper {
        /** Small figures are kept at twice their size, so that they stay sharp when turned. */
        private static final int SMALL = 100;

        /** A small figure costs little, because many objects share its bitmap. */
        @Override
        public double detailWork() {
            return halfWidth() < SMALL / 4.0 ? 0.03 * pixelsAtOnce(figure) : figure.detailWork();
        }

        @Override
        public void draw(Graphics2D g) {
            if (CachedBitmap.isOversized(figure)) {
                figure.draw(g);
                return;
            }
            double factor = halfWidth() < SMALL ? 2 : 1;
            BufferedImage pixels = CachedBitmap.of(new Scaled(figure, factor)).pixels();
            g.scale(1 / factor, 1 / factor);
            g.drawImage(pixels, -pixels.getWidth() / 2, -pixels.getHeight() / 2, null);
        }
    }

    /** Pixels that are drawn once, and so are not cached. */
    public record OwnPixels(BufferedImage pixels, Rectangle window) implements WindowFigure {
        @Override
        public void draw(Graphics2D g) {
            g.drawImage(pixels, Math.floorDiv(-window.width, 2), Math.floorDiv(-window.height, 2), null);
        }
    }

    /** One square of a figure that is too large to keep whole. Square (0, 0) starts at the figure's origin. */
    record FigureTile(Figure figure, int column, int row) implements SquareFigure {
        static final int SIDE = 256;

        @Override
        public double detailWork() {
            return figure.detailWork();
        }

        @Override
        public double halfSide() {
            return SIDE / 2.0;
        }

        @Override
        public void draw(Graphics2D g) {
            g.translate(-(column + 0.5) * SIDE, -(row + 0.5) * SIDE);
            figure.draw(g);
        }
    }
}
