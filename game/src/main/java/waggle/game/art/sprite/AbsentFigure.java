package waggle.game.art.sprite;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.RoundRectangle2D;
import org.jspecify.annotations.Nullable;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;

/**
 * An absent object, drawn as a faint copy of its picture inside a dashed outline.
 *
 * @param unit device pixels per board pixel
 */
public record AbsentFigure(Figure picture, Footprint footprint, SignalStyle style, double unit) implements Figure {
    private static final float TRACE_OPACITY = 0.38f;
    /** The distance from the start of one dash to the start of the next. */
    public static final double DASH = 13;

    public static final double DASH_SHARE = 0.4;
    /** The width of the dashes, including the dark border that makes them visible on light ground. */
    public static final double LINE_WIDTH = 5.4;

    /** A rotated rectangle with round corners, in board pixels. */
    public record Footprint(double length, double width, double corner, double angle) {
        public static Footprint circle(double radius) {
            return new Footprint(2 * radius, 2 * radius, radius, 0);
        }

        Shape shape() {
            return AffineTransform.getRotateInstance(Math.toRadians(angle))
                    .createTransformedShape(new RoundRectangle2D.Double(
                            -length / 2, -width / 2, length, width, 2 * corner, 2 * corner));
        }

        double perimeter() {
            return 2 * (length + width) - (8 - 2 * Math.PI) * corner;
        }
    }

    @Override
    public double halfWidth() {
        return Math.max(picture.halfWidth(), (footprint.shape().getBounds2D().getMaxX() + LINE_WIDTH) * unit);
    }

    @Override
    public double halfHeight() {
        return Math.max(picture.halfHeight(), (footprint.shape().getBounds2D().getMaxY() + LINE_WIDTH) * unit);
    }

    @Override
    public void draw(Graphics2D g) {
        Figures.stack(0, picture).draw(g);
        g.setComposite(AlphaComposite.getInstance(AlphaComposite.DST_IN, TRACE_OPACITY));
        Drawing.fill(g, g.getClip(), Color.BLACK);
        g.setComposite(AlphaComposite.SrcOver);
        g.scale(unit, unit);
        drawOutline(g, footprint, style);
    }

    public static void drawOutline(Graphics2D g, Footprint footprint, SignalStyle style) {
        // The period fits a whole number of dashes, so that the last dash does not run into the first.
        double period = Math.max(1, footprint.perimeter() / Math.max(4, Math.rint(footprint.perimeter() / DASH)));
        drawDashes(g, footprint.shape(), style, new float[] {
            (float) (period * DASH_SHARE), (float) (period * (1 - DASH_SHARE))
        });
    }

    /** If the pattern is null, the shape must already consist of the dashes. */
    public static void drawDashes(Graphics2D g, Shape outline, SignalStyle style, float @Nullable [] pattern) {
        g.setColor(Drawing.withAlpha(SignalStyle.INK, 0.75));
        g.setStroke(new BasicStroke((float) LINE_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, pattern, 0));
        g.draw(outline);
        g.setColor(style.color());
        g.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, pattern, 0));
        g.draw(outline);
    }
}
