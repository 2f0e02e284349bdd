package waggle.game.art;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Box;
import waggle.levels.model.Circle;
import waggle.levels.model.Decoration;
import waggle.levels.model.Image;
import waggle.levels.model.Oval;
import waggle.levels.model.Point;
import waggle.levels.model.Polygon;
import waggle.levels.model.RectangularObject;
import waggle.levels.model.StarShape;
import waggle.levels.model.Text;

/** Boxes, circles, ovals, stars, polygons, text and images, in their own fill and stroke. */
final class DecorationFigures {
    private static final Color SHADOW = new Color(0x38141e0a, true);
    private static final double SHADOW_DROP = 3;

    private DecorationFigures() {}

    /** The figure, about the centre of the decoration's bounds. */
    static Figure of(Decoration decoration, double scale, @Nullable ImageFrame picture) {
        Point centre = decoration.bounds().centre();
        // Where it stands and what it is called do not change its look, and so must not be in the cache's key.
        var plain = (Decoration) decoration.moved(-centre.x(), -centre.y()).with("id", "");
        Rectangle2D box = outline(plain).getBounds2D();
        double margin = decoration.lineWidth() + SHADOW_DROP;
        double halfHeight = plain instanceof Text text
                ? Math.max(box.getMaxY(), text.size())
                : Math.max(box.getMaxY(), -box.getMinY());
        Figure upright = new Painted(
                plain,
                picture,
                scale,
                (Math.max(box.getMaxX(), -box.getMinX()) + margin) * scale,
                (halfHeight + margin) * scale);
        return upright.rotated(
                plain instanceof RectangularObject rectangle
                        ? rectangle.angle()
                        : plain instanceof StarShape star ? star.angle() : 0);
    }

    private record Painted(
            Decoration decoration, @Nullable ImageFrame picture, double scale, double halfWidth, double halfHeight)
            implements Figure {
        @Override
        public void draw(Graphics2D g) {
            g.scale(scale, scale);
            Color fill = color(decoration.fill());
            Color stroke = color(decoration.stroke());
            Shape shape = outline(decoration);
            if (decoration instanceof Text text && picture == null) {
                // Under the letters and twice as wide, or the outline would eat into them.
                Shape letters = TextOutlines.of(text);
                stroke(g, letters, stroke, 2 * text.lineWidth());
                fill(g, letters, fill);
                return;
            }
            if (fill.getAlpha() == 255 && !(decoration instanceof Text)) {
                Shape below = AffineTransform.getTranslateInstance(SHADOW_DROP / 2, SHADOW_DROP)
                        .createTransformedShape(shape);
                fill(g, below, SHADOW);
            }
            if (picture == null || decoration instanceof Image) {
                fill(g, shape, fill);
            }
            if (picture != null) {
                drawInside(g, shape, picture);
            } else if (decoration instanceof Image image) {
                Figures.stack(
                                0,
                                new BuiltInSvg("badges", "picture")
                                        .disc(Math.min(image.width(), image.height()) * 0.4, 1))
                        .draw(g);
            }
            stroke(g, shape, stroke, decoration.lineWidth());
        }

        private void drawInside(Graphics2D g, Shape shape, ImageFrame shown) {
            Rectangle2D box = shape.getBounds2D();
            var inside = (Graphics2D) g.create();
            if (!(shape instanceof Rectangle2D)) {
                inside.clip(shape);
            }
            inside.translate(box.getCenterX(), box.getCenterY());
            new ImageFrame.Stretched(shown, box.getWidth() / 2, box.getHeight() / 2).draw(inside);
            inside.dispose();
        }
    }

    private static Shape outline(Decoration decoration) {
        if (decoration instanceof Polygon polygon) {
            return closed(List.of(polygon.points()));
        } else if (decoration instanceof StarShape star) {
            return closed(
                    star.skip() >= 2 && star.skip() % star.tips() != 0
                            ? StarPolygons.bySkipping(star.tips(), star.skip(), star.radius())
                            : List.of(StarPolygons.byRadii(star.tips(), star.radius(), star.radius() * star.inner())));
        } else if (decoration instanceof Circle circle) {
            return new Ellipse2D.Double(-circle.radius(), -circle.radius(), 2 * circle.radius(), 2 * circle.radius());
        }
        var rectangle = (RectangularObject) decoration;
        RectangularShape shape = rectangle instanceof Box box
                ? new RoundRectangle2D.Double(0, 0, 0, 0, corner(box), corner(box))
                : rectangle instanceof Oval ? new Ellipse2D.Double() : new Rectangle2D.Double();
        shape.setFrame(-rectangle.along() / 2, -rectangle.across() / 2, rectangle.along(), rectangle.across());
        return shape;
    }

    private static double corner(Box box) {
        return Math.min(2 * box.corner(), Math.min(box.width(), box.height()));
    }

    static Shape closed(List<List<Point>> lines) {
        var path = new Path2D.Double();
        for (List<Point> line : lines) {
            path.moveTo(line.get(0).x(), line.get(0).y());
            line.subList(1, line.size()).forEach(point -> path.lineTo(point.x(), point.y()));
            path.closePath();
        }
        return path;
    }

    private static void fill(Graphics2D g, Shape shape, Color color) {
        g.setColor(color);
        g.fill(shape);
    }

    private static void stroke(Graphics2D g, Shape shape, Color color, double width) {
        if (width > 0 && color.getAlpha() > 0) {
            g.setColor(color);
            g.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            g.draw(shape);
        }
    }

    /** Reads {@code #rrggbb} and {@code #rrggbbaa}; anything else draws nothing. */
    static Color color(String text) {
        if (!text.matches("#(\\p{XDigit}{2}){3,4}")) {
            return new Color(0, true);
        }
        int rgba = Integer.parseUnsignedInt((text + "ff").substring(1, 9), 16);
        return new Color(Integer.rotateRight(rgba, Byte.SIZE), true);
    }
}
