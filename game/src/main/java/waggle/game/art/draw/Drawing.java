package waggle.game.art.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import waggle.levels.geometry.LineSegment;
import waggle.levels.model.Point;

/** Shorthands for the Java2D calls that figures share. */
public final class Drawing {
    private Drawing() {}

    public static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    /**
     * A sector that covers this fraction of a disc at the origin. It starts at the top, and is clockwise if positive.
     */
    public static Shape slice(double radius, double share) {
        return new Arc2D.Double(-radius, -radius, 2 * radius, 2 * radius, 90, -360 * share, Arc2D.PIE);
    }

    /** An open polyline. A single point gives a line of zero length, which a round cap draws as a dot. */
    public static Shape line(List<Point> points) {
        var path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.subList(Math.min(1, points.size() - 1), points.size())
                .forEach(point -> path.lineTo(point.x(), point.y()));
        return path;
    }

    public static BasicStroke roundStroke(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    public static void fill(Graphics2D g, Shape shape, Color color) {
        g.setColor(color);
        g.fill(shape);
    }

    public static void stroke(Graphics2D g, Shape shape, Color color, double width) {
        g.setColor(color);
        g.setStroke(roundStroke(width));
        g.draw(shape);
    }

    /** Fills a shape, and draws a border of this width outside it. */
    public static void bordered(Graphics2D g, Shape shape, Color fill, Color border, double width) {
        stroke(g, shape, border, 2 * width);
        fill(g, shape, fill);
    }

    /** Interpolates between two colours by the fraction {@code share}. The result is opaque, as 0xffrrggbb. */
    public static int mix(int from, int to, double share) {
        int mixed = 0xff000000;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            mixed |= (int) Noise.lerp(from >> shift & 0xff, to >> shift & 0xff, share) << shift;
        }
        return mixed;
    }

    public static Color mix(Color from, Color to, double share) {
        return new Color(mix(from.getRGB(), to.getRGB(), share));
    }

    public static Color withAlpha(int rgb, double alpha) {
        return new Color((int) (alpha * 255) << 24 | (rgb & 0xffffff), true);
    }

    public static Color withAlpha(Color color, double alpha) {
        return withAlpha(color.getRGB(), alpha);
    }

    public static int premultiplied(int rgb, int alpha) {
        return alpha << 24 | (mix(0, rgb, alpha / 255.0) & 0xffffff);
    }

    /** The transform from a segment's own coordinates to the board's. */
    public static AffineTransform toBoard(LineSegment segment) {
        return new AffineTransform(
                segment.cos(),
                segment.sin(),
                -segment.sin(),
                segment.cos(),
                segment.from().x(),
                segment.from().y());
    }
}
