package waggle.game.art.wall;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import waggle.game.art.draw.Drawing;
import waggle.game.art.sprite.SignalStyle;
import waggle.levels.geometry.LinePlaces;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/** A shut gate, drawn as pickets in its signal's colour across a wooden rail. */
public record GateArt(double reach, SignalStyle style) implements LineLook {
    private static final Color RAIL = new Color(0x9a6634);
    private static final Color SHADOW = new Color(0x48141008, true);
    private static final double SPACING = 13;
    /** Pickets that are closer together than this, in device pixels, would blur into their outlines. */
    private static final double FINEST_SPACING = 6;

    @Override
    public int flatColor() {
        return style.color().getRGB();
    }

    @Override
    public void draw(Graphics2D g, List<Point> points, Bounds visible, double scale) {
        Shape line = Drawing.line(points);
        Drawing.stroke(
                g, AffineTransform.getTranslateInstance(2, 4).createTransformedShape(line), SHADOW, 2 * reach + 2);
        boolean detailed = SPACING * scale >= FINEST_SPACING;
        double width = detailed ? Math.max(reach, 2 * reach - 7) : 2 * reach;
        Drawing.stroke(g, line, SignalStyle.INK, width + 4);
        Drawing.stroke(g, line, detailed ? RAIL : style.color(), width);
        if (!detailed) {
            return;
        }
        double half = reach + 1.5;
        Color light = Drawing.mix(style.color(), Color.WHITE, 0.55);
        LinePlaces.visit(points, SPACING, visible.grown(half + SPACING), (place, number) -> {
            AffineTransform frame = Drawing.toBoard(place);
            Drawing.bordered(
                    g,
                    frame.createTransformedShape(new RoundRectangle2D.Double(-3.8, -half, 7.6, 2 * half, 7, 7)),
                    style.color(),
                    SignalStyle.INK,
                    1.7);
            Drawing.stroke(g, Drawing.line(List.of(place.at(-1.2, 3 - half), place.at(-1.2, half - 3))), light, 1.8);
        });
    }
}
