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

/** Snaps positions to other objects and to the grid. Holding Ctrl turns it off. */
public final class Snapper {
    /** In screen pixels. */
    private static final double SNAP_DISTANCE = 5;

    /** With more targets visible than this, every position would be near one, and snapping would only jitter. */
    private static final int MAX_TARGETS = 400;

    private static final double ANGLE_STEP = 15;
    private static final double ANGLE_SNAP_DISTANCE = 3;

    private final ToolContext toolContext;
    private final List<Point> targets = new ArrayList<>();

    /** Snaps to the board's edges and centre, to all objects but the moving ones, and to {@code extraTargets}. */
    public Snapper(ToolContext toolContext, Set<String> moving, List<Point> extraTargets) {
        this.toolContext = toolContext;
        if (!toolContext.preferences.get().snapToObjects()) {
            return;
        }
        Level level = toolContext.document.withoutHidden(toolContext.document.committed());
        Bounds visible = toolContext.viewport.visible();
        Selectables.all(level).stream()
                .filter(object -> !moving.contains(object.id()))
                .flatMap(object -> ObjectGeometry.anchors(object).stream())
                .filter(point -> visible.contains(point.x(), point.y()))
                .forEach(targets::add);
        if (targets.size() > MAX_TARGETS) {
            targets.clear();
        }
        targets.addAll(extraTargets);
        targets.addAll(List.of(
                new Point(0, 0), ObjectGeometry.board(level).centre(), new Point(level.width(), level.height())));
    }

    /** The nearest place to snap to, or else the nearest whole pixel. */
    public Point snap(Point wanted, PointerState pointer) {
        return snap(wanted, wanted.rounded(), pointer);
    }

    /** Snaps each coordinate separately. A coordinate with nothing to snap to is taken from {@code unsnapped}. */
    public Point snap(Point wanted, Point unsnapped, PointerState pointer) {
        if (pointer.ctrl()) {
            return unsnapped;
        }
        Optional<Point> column = nearest(wanted, Point::x);
        Optional<Point> row = nearest(wanted, Point::y);
        Point snapped = new Point(
                column.map(Point::x).orElse(onGrid(wanted.x(), unsnapped.x())),
                row.map(Point::y).orElse(onGrid(wanted.y(), unsnapped.y())));
        column.ifPresent(target -> toolContext.preview().addGuide(new ToolPreview.PreviewLine(target, snapped)));
        row.ifPresent(target -> toolContext.preview().addGuide(new ToolPreview.PreviewLine(target, snapped)));
        return snapped;
    }

    /**
     * Rounds to whole degrees, and snaps to a nearby multiple of 45 unless Ctrl is held. With Shift, it rounds to steps
     * of 15.
     */
    public static double snapAngle(double degrees, PointerState pointer) {
        if (pointer.shift()) {
            return Math.round(degrees / ANGLE_STEP) * ANGLE_STEP;
        }
        double nearest45 = Math.round(degrees / 45) * 45.0;
        return !pointer.ctrl() && Math.abs(degrees - nearest45) <= ANGLE_SNAP_DISTANCE
                ? nearest45
                : Math.round(degrees);
    }

    private Optional<Point> nearest(Point wanted, ToDoubleFunction<Point> axis) {
        ToDoubleFunction<Point> distance = target -> Math.abs(axis.applyAsDouble(target) - axis.applyAsDouble(wanted));
        return targets.stream()
                .filter(target -> distance.applyAsDouble(target) <= toolContext.toBoardDistance(SNAP_DISTANCE))
                .min(Comparator.comparingDouble(distance).thenComparingDouble(wanted::distanceTo));
    }

    private double onGrid(double wanted, double unsnapped) {
        EditorPreferences preferences = toolContext.preferences.get();
        return preferences.snapToGrid()
                ? Math.round(wanted / preferences.gridStep()) * preferences.gridStep()
                : unsnapped;
    }
}
