package waggle.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import waggle.levels.model.Bounds;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.solver.HeatMap;

/** Paints the grid and the solver's heat map, which lie under the objects. */
final class GridPainter {
    private static final Color MINOR = Color.web("#000000", 0.1);
    private static final Color MAJOR = Color.web("#000000", 0.22);
    private static final int MAJOR_EVERY = 5;

    /** Grid lines that would be closer together than this on the screen are thinned out. */
    private static final double MIN_GRID_SPACING = 7;

    private static final Color VISITS = Color.web("#1746ff");

    private GridPainter() {}

    static void paintGrid(OverlayGraphics overlay, Level level, double gridStep) {
        double step = gridStep;
        while (step * overlay.zoom() < MIN_GRID_SPACING) {
            step *= MAJOR_EVERY;
        }
        Bounds visibleBounds = overlay.visibleBounds();
        Bounds area = new Bounds(
                Math.max(0, visibleBounds.left()),
                Math.max(0, visibleBounds.top()),
                Math.min(level.width(), visibleBounds.right()),
                Math.min(level.height(), visibleBounds.bottom()));
        for (int i = (int) Math.ceil(area.left() / step); i * step <= area.right(); i++) {
            overlay.fill(i % MAJOR_EVERY == 0 ? MAJOR : MINOR).gridLine(area, i * step, true);
        }
        for (int i = (int) Math.ceil(area.top() / step); i * step <= area.bottom(); i++) {
            overlay.fill(i % MAJOR_EVERY == 0 ? MAJOR : MINOR).gridLine(area, i * step, false);
        }
    }

    /** The map is blue where flights go, and red with crosses where the bee is stung. */
    static void paintHeatMap(OverlayGraphics overlay, HeatMap map) {
        WritableImage image = new WritableImage(map.columns(), map.rows());
        List<Point> dangerCells = new ArrayList<>();
        for (int row = 0; row < map.rows(); row++) {
            for (int column = 0; column < map.columns(); column++) {
                double visits = Math.sqrt(map.visits(column, row));
                double stings = Math.sqrt(map.stings(column, row));
                Color color = VISITS.interpolate(OverlayGraphics.DANGER, Math.min(1, 3 * stings));
                image.getPixelWriter()
                        .setColor(column, row, color.deriveColor(0, 1, 1, Math.max(0.7 * visits, 0.9 * stings)));
                if (stings > 0.6) {
                    dangerCells.add(new Point((column + 0.5) * map.cellSize(), (row + 0.5) * map.cellSize()));
                }
            }
        }
        overlay.image(image, new Bounds(0, 0, map.columns() * map.cellSize(), map.rows() * map.cellSize()));
        dangerCells.forEach(cell -> overlay.stroke(Color.WHITE, 1).cross(cell, 2.5));
    }
}
