package waggle.editor.tool.repeat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.editor.operation.MeasuredPath;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.PathShapes;
import waggle.levels.model.Bounds;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/**
 * Where the copies of one selection go, for one shape. The first place is the original's. The number of places follows
 * from the spacing until a count is typed, and from then on the spacing follows from the count.
 */
final class RepeatLayout {
    /** The position of a copy's centre, and the angle in degrees by which the shape has turned at that position. */
    record RepeatPlace(Point at, double turn) {}

    /** Limits the objects in all copies together, so that the preview stays fast. */
    private static final int MAX_OBJECTS = 5000;

    private static final double GAP = 26;
    private static final int DEFAULT_RING = 12;
    private static final int DEFAULT_ROW = 5;
    private static final double MAX_SWEEP = 340;

    final RepeatShape shape;
    final Point origin;
    final int maxCount;

    /** The far end of a line or an arc, the far corner of a grid, or the centre of a ring. */
    Point target;

    /** The degrees that an arc turns by. */
    double sweep;

    /** The path that the user clicked. The copies lie on {@link #followedPath}, which runs parallel to it. */
    private @Nullable MeasuredPath clickedPath;

    private @Nullable MeasuredPath followedPath;
    private double offset;

    /** The horizontal and vertical spacing, which differ only in a grid. */
    private Point spacing;

    /** The typed number of places, or of columns in a grid. It is zero while the number follows from the spacing. */
    private int count;

    private int rows;

    /** Starts with a layout that leads from the objects towards the middle of the board. */
    RepeatLayout(RepeatShape shape, List<LevelObject> objects, Bounds board) {
        this.shape = shape;
        Bounds bounds = ObjectGeometry.bounds(objects);
        origin = bounds.centre();
        maxCount = Math.max(2, MAX_OBJECTS / objects.size());
        double step = Math.rint(bounds.width() + GAP);
        spacing = new Point(step, shape == RepeatShape.GRID ? Math.rint(bounds.height() + GAP) : step);
        int across = origin.x() <= board.centre().x() ? 1 : -1;
        int down = origin.y() <= board.centre().y() ? 1 : -1;
        sweep = 120.0 * across * -down;
        target = switch (shape) {
            case RING ->
                origin.plus(
                        0,
                        down
                                * Math.rint(Math.min(
                                        DEFAULT_RING * step / (2 * Math.PI), Math.max(step, board.height() / 3))));
            case GRID -> origin.plus(across * 2 * spacing.x(), down * 2 * spacing.y());
            case LINE, ARC, PATH ->
                origin.plus(
                        across * step * Math.max(1, Math.min(DEFAULT_ROW - 1, Math.floor(board.width() / 2 / step))),
                        0);
        };
    }

    /** The line that the places lie on. It is empty for a grid, and for a path until the user has clicked one. */
    Optional<MeasuredPath> course() {
        return switch (shape) {
            case LINE -> Optional.of(new MeasuredPath(List.of(origin, target)));
            case ARC -> Optional.of(PathShapes.arcBetween(origin, target, sweep));
            case RING -> Optional.of(PathShapes.arc(target, origin, 360));
            case PATH -> Optional.ofNullable(followedPath);
            case GRID -> Optional.empty();
        };
    }

    List<RepeatPlace> places() {
        if (shape == RepeatShape.GRID) {
            return gridPlaces();
        }
        return course().filter(path -> path.length() >= 1)
                .map(path -> distances(path).stream()
                        .map(distance -> new RepeatPlace(path.at(distance), turn(path, distance)))
                        .toList())
                .orElse(List.of());
    }

    int count() {
        if (count > 0) {
            return count;
        }
        return shape == RepeatShape.GRID ? fitting(target.x() - origin.x(), spacing.x(), maxCount) : places().size();
    }

    int rows() {
        int limit = maxCount / count();
        return rows > 0 ? Math.min(rows, limit) : fitting(target.y() - origin.y(), spacing.y(), limit);
    }

    double spacing() {
        List<Double> distances = course().map(this::distances).orElse(List.of());
        return distances.size() > 1
                ? distances.get(1)
                : shape == RepeatShape.GRID ? gridStep().x() : spacing.x();
    }

    void setCount(int typed) {
        if (shape == RepeatShape.GRID) {
            resizeGrid(typed, rows());
        }
        count = typed;
    }

    void setRows(int typed) {
        resizeGrid(count(), typed);
        rows = typed;
    }

    /** A grid keeps its numbers of columns and rows, so its size changes. Any other shape keeps its size. */
    void setSpacing(double typed) {
        if (shape == RepeatShape.GRID) {
            target = gridCorner(new Point(typed, typed), count(), rows());
        }
        spacing = new Point(typed, typed);
        count = 0;
        rows = 0;
    }

    /** Bends the arc so that its middle comes as near to a point as it can. */
    void bendTowards(Point point) {
        double height = PathShapes.sideDistance(new MeasuredPath(List.of(origin, target)), point);
        double degrees = -4 * Math.toDegrees(Math.atan2(height, origin.distanceTo(target) / 2));
        sweep = Math.max(-MAX_SWEEP, Math.min(MAX_SWEEP, Math.rint(degrees)));
    }

    Optional<MeasuredPath> clickedPath() {
        return Optional.ofNullable(clickedPath);
    }

    double offset() {
        return offset;
    }

    void follow(MeasuredPath path, double sideways) {
        clickedPath = path;
        offset = sideways;
        followedPath = PathShapes.beside(path, sideways);
    }

    private List<Double> distances(MeasuredPath path) {
        if (count > 0) {
            return path.spread(count);
        }
        // An arc and a path are filled from end to end, so that the row looks finished.
        return shape == RepeatShape.LINE
                ? path.spaced(spacing.x(), maxCount)
                : path.spread(Math.min(maxCount, path.countFor(spacing.x())));
    }

    private double turn(MeasuredPath path, double distance) {
        return switch (shape) {
            case ARC -> sweep * distance / path.length();
            case RING -> 360 * distance / path.length();
            case PATH -> Math.rint(path.directionAt(distance));
            case LINE, GRID -> 0;
        };
    }

    private List<RepeatPlace> gridPlaces() {
        Point step = gridStep();
        // A side of zero length has room for only one copy, whatever count was typed.
        int columns = step.x() < 1 ? 1 : count();
        int lines = step.y() < 1 ? 1 : rows();
        List<RepeatPlace> places = new ArrayList<>();
        for (int row = 1; row <= lines; row++) {
            for (int column = 1; column <= columns; column++) {
                places.add(new RepeatPlace(gridCorner(step, column, row), 0));
            }
        }
        return places;
    }

    private Point gridStep() {
        return new Point(
                count > 1 ? Math.abs(target.x() - origin.x()) / (count - 1) : spacing.x(),
                rows > 1 && rows() > 1 ? Math.abs(target.y() - origin.y()) / (rows() - 1) : spacing.y());
    }

    /** More columns or rows make the grid larger, not denser. */
    private void resizeGrid(int columns, int lines) {
        target = gridCorner(gridStep(), columns, lines);
    }

    private Point gridCorner(Point step, int columns, int lines) {
        return origin.plus(
                Math.copySign(step.x() * (columns - 1), target.x() - origin.x()),
                Math.copySign(step.y() * (lines - 1), target.y() - origin.y()));
    }

    private static int fitting(double length, double step, int limit) {
        return (int) Math.min(limit, Math.floor((Math.abs(length) + 0.5) / step) + 1);
    }
}
