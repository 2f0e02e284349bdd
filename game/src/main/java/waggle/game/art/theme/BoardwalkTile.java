package waggle.game.art.theme;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.Noise;
import waggle.game.art.draw.Polygons;
import waggle.levels.model.Point;
import waggle.levels.model.Theme;

/** The planks of a boardwalk within a window of device pixels. */
record BoardwalkTile(List<PlankLayout.Plank> planks, double reach, Theme theme, double scale, Rectangle window)
        implements Figures.WindowFigure {

    /** How far a plank's outline and shadow reach beyond it, in board pixels. */
    static final double DETAIL_REACH = 5;

    private static final double SMALLEST_DETAIL_SCALE = 0.4;

    @Override
    public void draw(Graphics2D g) {
        g.translate(-window.getCenterX(), -window.getCenterY());
        g.scale(scale, scale);
        SceneryPalette palette = SceneryPalette.of(theme);
        double unit = Math.min(1, reach / 30);
        int dark = Drawing.mix(0, palette.earthShade(), 0.66);

        var shadow = new Path2D.Double();
        planks.forEach(plank -> shadow.append(outline(plank, 0), false));
        shadow.transform(AffineTransform.getTranslateInstance(1.5 * unit, 3.5 * unit));
        g.setColor(Drawing.withAlpha(dark, 0.3));
        g.fill(shadow);

        g.setStroke(Drawing.roundStroke(1.1 * unit));
        for (PlankLayout.Plank plank : planks) {
            Shape board = outline(plank, 0.06);
            g.setColor(
                    new Color(Drawing.mix(palette.earthShade(), palette.earthLight(), Noise.at(plank.hash(), 0, 0))));
            g.fill(board);
            g.setColor(Drawing.withAlpha(dark, 0.6));
            g.draw(board);
            if (scale >= SMALLEST_DETAIL_SCALE) {
                paintNailsAndGrain(g, plank, dark, unit);
            }
        }
    }

    @Override
    public double detailWork() {
        return planks.size() * (40 + Math.min(reach * scale, window.width));
    }

    private static void paintNailsAndGrain(Graphics2D g, PlankLayout.Plank plank, int dark, double unit) {
        for (double across : new double[] {0.14, 0.86}) {
            Point nail = plank.at(0.5, across);
            g.fill(new Ellipse2D.Double(nail.x() - 1.2 * unit, nail.y() - 1.2 * unit, 2.4 * unit, 2.4 * unit));
        }
        for (int line = 0; line < 2; line++) {
            double from = 0.15 + 0.35 * Noise.at(plank.hash(), line, 1);
            Point start = plank.at(0.3 + 0.36 * line, from);
            Point end = plank.at(0.34 + 0.36 * line, from + 0.15 + 0.25 * Noise.at(plank.hash(), line, 2));
            g.setColor(line == 0 ? Drawing.withAlpha(0xffffff, 0.35) : Drawing.withAlpha(dark, 0.25));
            g.draw(new Line2D.Double(start.x(), start.y(), end.x(), end.y()));
        }
    }

    /** Each end is cut short by a small random amount. {@code gap} is a fraction of the plank's width. */
    private static Shape outline(PlankLayout.Plank plank, double gap) {
        double left = 0.05 * Noise.at(plank.hash(), 0, 3);
        double right = 1 - 0.05 * Noise.at(plank.hash(), 1, 3);
        return Polygons.closedPath(List.of(
                List.of(plank.at(gap, left), plank.at(gap, right), plank.at(1 - gap, right), plank.at(1 - gap, left))));
    }
}
