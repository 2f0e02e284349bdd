package waggle.editor.tool;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.Selectables;
import waggle.editor.settings.EditorPreferences;
import waggle.levels.model.Bounds;
import waggle.levels.model.Level;
import waggle.levels.model.Point;

/** Pulls positions to other objects and to the grid. Holding Ctrl turns it off. */
final class Snapper {
    /** How near, on the screen, a position must come. */
    private static final double PULL = 5;

    /** With more targets in sight than this, every position would be near one, and snapping would only jitter. */
    private static final int MOST_TARGETS = 400;

    private static final double ANGLE_STEP = 15;
    private static final double ANGLE_PULL = 3;

    private final ToolContext workspace;
    private final List<Point> targets = new ArrayList<>();

    /** Snaps to the board's edges and centre, to all pieces but the moving ones, and to some further points. */
    Snapper(ToolContext workspace, Set<String> moving, List<Point> further) {
        this.workspace = workspace;
        if (!workspace.preferences.get().snapToObjects()) {
            return;
        }
        Level level = workspace.document.committed();
        Bounds visible = workspace.viewport.visible();
        Selectables.all(level).stream()
                .filter(piece -> !moving.contains(piece.id()))
                .flatMap(piece -> ObjectGeometry.anchors(piece).stream())
                .filter(point -> visible.contains(point.x(), point.y()))
                .forEach(targets::add);
        if (targets.size() > MOST_TARGETS) {
            targets.clear();
        }
        targets.addAll(further);
        targets.addAll(List.of(
                new Point(0, 0), ObjectGeometry.board(level).centre(), new Point(level.width(), level.height())));
    }

    /** The nearest place to snap to, or else the nearest whole pixel. */
    Point snap(Point wanted, PointerState pointer) {
        return snap(wanted, new Point(Math.round(wanted.x()), Math.round(wanted.y())), pointer);
    }

    /** Each coordinate that finds nothing to snap to is that of {@code free}. */
    Point snap(Point wanted, Point free, PointerState pointer) {
        if (pointer.ctrl()) {
            return free;
        }
        Optional<Point> column = nearest(wanted, Point::x);
        Optional<Point> row = nearest(wanted, Point::y);
        Point snapped = new Point(
                column.map(Point::x).orElse(onGrid(wanted.x(), free.x())),
                row.map(Point::y).orElse(onGrid(wanted.y(), free.y())));
        column.ifPresent(target -> workspace.feedback.guides.add(new ToolPreview.Stretch(target, snapped)));
        row.ifPresent(target -> workspace.feedback.guides.add(new ToolPreview.Stretch(target, snapped)));
        return snapped;
    }

    /** Whole degrees, drawn to the eight main directions; with Shift, steps of 15. */
    static double angle(double degrees, PointerState pointer) {
        if (pointer.shift()) {
            return Math.round(degrees / ANGLE_STEP) * ANGLE_STEP;
        }
        double main = Math.round(degrees / 45) * 45.0;
        return !pointer.ctrl() && Math.abs(degrees - main) <= ANGLE_PULL ? main : Math.round(degrees);
    }

    private Optional<Point> nearest(Point wanted, ToDoubleFunction<Point> axis) {
        ToDoubleFunction<Point> miss = target -> Math.abs(axis.applyAsDouble(target) - axis.applyAsDouble(wanted));
        return targets.stream()
                .filter(target -> miss.applyAsDouble(target) <= workspace.onBoard(PULL))
                .min(Comparator.comparingDouble(miss).thenComparingDouble(wanted::distanceTo));
    }

    private double onGrid(double wanted, double free) {
        EditorPreferences preferences = workspace.preferences.get();
        return preferences.snapToGrid() ? Math.round(wanted / preferences.gridStep()) * preferences.gridStep() : free;
    }
}
