package waggle.game.art.theme;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.LinePieces;
import waggle.game.art.draw.PaintTarget;
import waggle.levels.geometry.LineSegment;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Theme;

/** Faint dotted lines on the ground, for paths and ranges. */
public final class DottedLines {
    private static final double GAP = 14;
    private static final double DOT_RADIUS = 2.4;

    private static final double SMALLEST_SCALE = 0.3;

    private record Dot(double halfSide, Color color) implements Figures.SquareFigure {
        @Override
        public void draw(Graphics2D g) {
            Drawing.fill(g, Drawing.circle(0, 0, halfSide), color);
        }
    }

    private DottedLines() {}

    /** False when the board is so small that dots would only blur it. */
    public static boolean showOn(PaintTarget target) {
        return target.scale() >= SMALLEST_SCALE;
    }

    public static void paint(PaintTarget target, PolylineObject line, Theme theme) {
        LinePieces.visit(
                line, target.visibleBounds().grown(GAP), target.scale(), piece -> paint(target, piece, 1, theme));
    }

    /** {@code dotSize} is a multiple of the usual size. */
    public static void paint(PaintTarget target, List<Point> line, double dotSize, Theme theme) {
        Figure dot = new Dot(
                Figures.pixelRadius(DOT_RADIUS * dotSize, target.scale()),
                ThemePalette.of(theme).hint());
        Bounds visible = target.visibleBounds().grown(GAP);
        target.sink().spend(0.2 * line.size());
        double travelled = 0;
        for (int i = 1; i < line.size(); i++) {
            LineSegment segment = LineSegment.of(line.get(i - 1), line.get(i));
            if (LineSegment.crosses(line.get(i - 1), line.get(i), visible, 0)) {
                Bounds local = segment.localBounds(visible);
                double end = travelled + Math.min(segment.length(), local.right());
                for (long n = (long) Math.ceil((travelled + Math.max(0, local.left())) / GAP); n * GAP < end; n++) {
                    Point at = segment.at(n * GAP - travelled, 0);
                    target.draw(dot, at.x(), at.y());
                }
            }
            travelled += segment.length();
        }
    }
}
