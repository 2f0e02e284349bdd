package waggle.game.art.sprite;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.util.List;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.Polygons;
import waggle.levels.geometry.StarPolygons;
import waggle.levels.play.object.Badge;

/**
 * The dial on a brittle wall. It fills as the bee nears the speed that breaks the wall, and becomes a starburst at that
 * speed.
 *
 * @param radius the dial's radius, in device pixels
 * @param steps how full the dial is, out of {@link #STEPS}
 */
public record SpeedBadge(double radius, int steps) implements Figures.SquareFigure {
    private static final int STEPS = Badge.SpeedDial.STEPS;
    /** The colour of the burst, and of the glow of a wall that the bee can break. */
    public static final Color GLOW = new Color(0xffe23d);

    private static final double BURST_SIZE = 1.5;

    @Override
    public double halfSide() {
        return radius * (BURST_SIZE + 0.2) + 1;
    }

    @Override
    public void draw(Graphics2D g) {
        if (steps == STEPS) {
            Shape burst = Polygons.closedPath(List.of(StarPolygons.byRadii(9, radius * BURST_SIZE, radius)));
            Drawing.bordered(g, burst, GLOW, SignalStyle.INK, radius * 0.15);
        } else {
            Drawing.fill(g, Drawing.circle(0, 0, radius * 1.15), SignalStyle.INK);
            Drawing.fill(g, Drawing.circle(0, 0, radius), new Color(0x6a5c50));
            Drawing.fill(g, Drawing.slice(radius, steps / (double) STEPS), SignalStyle.PAPER);
            Drawing.fill(g, Drawing.circle(0, 0, radius * 0.72), SignalStyle.INK);
        }
        HudIcon.SPEED
                .figure((int) Math.max(2, radius * (steps == STEPS ? 1.55 : 1.2)))
                .draw(g);
    }
}
