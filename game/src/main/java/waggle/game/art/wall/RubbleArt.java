package waggle.game.art.wall;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.IntStream;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Noise;
import waggle.game.art.draw.Polygons;
import waggle.game.art.sprite.SignalStyle;
import waggle.levels.geometry.LinePlaces;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/** The crumbs that a broken wall leaves, which are too flat and faint to look like an obstacle. */
public record RubbleArt(double reach, int color) implements LineLook {
    private static final double SPACING = 8;

    @Override
    public int flatColor() {
        return Drawing.withAlpha(color, 0.16).getRGB();
    }

    @Override
    public void draw(Graphics2D g, List<Point> points, Bounds visible, double scale) {
        Color fill = Drawing.withAlpha(color, 0.75);
        Color border = Drawing.withAlpha(SignalStyle.INK, 0.35);
        LinePlaces.visit(
                points, Math.max(SPACING, 3 / scale), visible.grown(reach + LineArt.OVERHANG), (place, number) -> {
                    Point at = place.at(0, (2 * Noise.at(number, 0, 5) - 1) * (reach + 7));
                    double size = 1.5 + 3 * Noise.at(number, 1, 5);
                    List<Point> corners = IntStream.range(0, 4)
                            .mapToObj(i -> {
                                double angle = number + (i + 0.7 * Noise.at(number, i, 6)) * Math.PI / 2;
                                return at.plus(size * Math.cos(angle), size * Math.sin(angle));
                            })
                            .toList();
                    Drawing.bordered(g, Polygons.closedPath(List.of(corners)), fill, border, 0.8);
                });
    }
}
