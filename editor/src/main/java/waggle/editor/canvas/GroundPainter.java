package waggle.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import waggle.levels.model.Bounds;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.solver.HeatMap;

/** Paints what lies under the pieces: the ground, the grid and the solver's overlay. */
final class GroundPainter {
    private static final Color MINOR = Color.web("#000000", 0.1);
    private static final Color MAJOR = Color.web("#000000", 0.22);
    private static final int MAJOR_EVERY = 5;

    /** Grid lines nearer than this on the screen are thinned out. */
    private static final double DENSEST = 7;

    private static final Color VISITS = Color.web("#1746ff");

    private GroundPainter() {}

    static void grid(OverlayGraphics overlay, Level level, double gridStep) {
        double step = gridStep;
        while (step * overlay.zoom() < DENSEST) {
            step *= MAJOR_EVERY;
        }
        Bounds seen = overlay.seen();
        Bounds area = new Bounds(
                Math.max(0, seen.left()),
                Math.max(0, seen.top()),
                Math.min(level.width(), seen.right()),
                Math.min(level.height(), seen.bottom()));
        for (int i = (int) Math.ceil(area.left() / step); i * step <= area.right(); i++) {
            overlay.fill(i % MAJOR_EVERY == 0 ? MAJOR : MINOR).rule(area, i * step, true);
        }
        for (int i = (int) Math.ceil(area.top() / step); i * step <= area.bottom(); i++) {
            overlay.fill(i % MAJOR_EVERY == 0 ? MAJOR : MINOR).rule(area, i * step, false);
        }
    }

    /** Blue where flights go; red, and crossed, where they are stung. */
    static void heat(OverlayGraphics overlay, HeatMap map) {
        WritableImage image = new WritableImage(map.columns(), map.rows());
        List<Point> worst = new ArrayList<>();
        for (int row = 0; row < map.rows(); row++) {
            for (int column = 0; column < map.columns(); column++) {
                double visits = Math.sqrt(map.visits(column, row));
                double stings = Math.sqrt(map.stings(column, row));
                Color color = VISITS.interpolate(OverlayGraphics.DANGER, Math.min(1, 3 * stings));
                image.getPixelWriter()
                        .setColor(column, row, color.deriveColor(0, 1, 1, Math.max(0.7 * visits, 0.9 * stings)));
                if (stings > 0.6) {
                    worst.add(new Point((column + 0.5) * map.cellSize(), (row + 0.5) * map.cellSize()));
                }
            }
        }
        overlay.image(image, new Bounds(0, 0, map.columns() * map.cellSize(), map.rows() * map.cellSize()));
        worst.forEach(cell -> overlay.stroke(Color.WHITE, 1).cross(cell, 2.5));
    }
}
