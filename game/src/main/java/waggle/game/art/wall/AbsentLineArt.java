package waggle.game.art.wall;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.List;
import waggle.game.art.draw.Drawing;
import waggle.game.art.sprite.AbsentFigure;
import waggle.game.art.sprite.SignalStyle;
import waggle.levels.geometry.LinePlaces;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/** An absent wall, drawn as a dashed outline. */
public record AbsentLineArt(double reach, SignalStyle style) implements LineLook {
    @Override
    public int flatColor() {
        return Drawing.withAlpha(style.color(), 0.16).getRGB();
    }

    @Override
    public void draw(Graphics2D g, List<Point> points, Bounds visible, double scale) {
        Shape line = Drawing.line(points);
        double inside = 2 * reach;
        double side = reach + AbsentFigure.LINE_WIDTH / 2;
        var dashes = new Path2D.Double();
        LinePlaces.visit(points, AbsentFigure.DASH, visible.grown(side + AbsentFigure.DASH), (place, number) -> {
            double half = place.length() * AbsentFigure.DASH_SHARE / 2;
            dashes.append(Drawing.line(List.of(place.at(-half, side), place.at(half, side))), false);
            dashes.append(Drawing.line(List.of(place.at(-half, -side), place.at(half, -side))), false);
        });
        AbsentFigure.drawDashes(g, dashes, style, null);
        for (Point end : List.of(points.get(0), points.get(points.size() - 1))) {
            g.translate(end.x(), end.y());
            AbsentFigure.drawOutline(g, AbsentFigure.Footprint.circle(side), style);
            g.translate(-end.x(), -end.y());
        }
        // The inside is cleared, because dashes run into the wall at its bends and ends.
        g.setComposite(AlphaComposite.Clear);
        Drawing.stroke(g, line, Color.BLACK, Math.max(0, inside - 1));
        g.setComposite(AlphaComposite.SrcOver);
        Drawing.stroke(g, line, Drawing.withAlpha(style.color(), 0.16), inside);
    }
}
