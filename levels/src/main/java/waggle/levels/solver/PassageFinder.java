package waggle.levels.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.geometry.LineSegment;
import waggle.levels.model.Barrier;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.Point;
import waggle.levels.model.Polylines;

/** Finds the places where a bee can cross a gate or a brittle wall, or enter a wormhole that is not always there. */
final class PassageFinder {
    private static final int MAX_OBJECTS = 96;
    // Long walls get passages further apart, so that all the walls together have about this many.
    private static final int USUAL_PASSAGES = 40;
    private static final double MIN_SPACING = 130;

    private final Level level;
    private final CompiledLevel openBoard;
    private final CellGrid cells;
    private final Map<Integer, List<Point>> linesByWall = new LinkedHashMap<>();
    private final List<Stop> passages = new ArrayList<>();

    private PassageFinder(Level level, CompiledLevel openBoard, CellGrid cells) {
        this.level = level;
        this.openBoard = openBoard;
        this.cells = cells;
    }

    static List<Stop> find(Level level, CompiledLevel openBoard, CellGrid cells) {
        PassageFinder finder = new PassageFinder(level, openBoard, cells);
        IntStream.range(0, level.objects().size())
                .filter(object -> WallLayouts.changes(level.objects().get(object)))
                .limit(MAX_OBJECTS)
                .forEach(finder::add);
        double length = finder.linesByWall.values().stream()
                .mapToDouble(PassageFinder::length)
                .sum();
        finder.linesByWall.forEach(
                (wall, line) -> finder.addAlong(wall, line, Math.max(MIN_SPACING, length / USUAL_PASSAGES)));
        return finder.passages;
    }

    private void add(int object) {
        if (level.objects().get(object) instanceof Barrier wall) {
            linesByWall.put(object, wall.flattenedForDisplay());
        } else if (level.objects().get(object) instanceof Linked entrance) {
            Point position = entrance.centre();
            for (LevelObject other : level.objects()) {
                if (other instanceof Linked exit && exit.id().equals(entrance.to())) {
                    passages.add(new Stop(
                            Stop.Role.PASSAGE,
                            List.of(object),
                            position,
                            List.of(position),
                            List.of(exit.centre()),
                            entrance.radius(),
                            0));
                }
            }
        }
    }

    private void addAlong(int wall, List<Point> line, double mostSpacing) {
        double length = length(line);
        double spacing = length / Math.ceil(length / mostSpacing);
        double next = spacing / 2;
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            double span = from.distanceTo(to);
            for (; next < span; next += spacing) {
                double dx = (to.x() - from.x()) / span;
                double dy = (to.y() - from.y()) / span;
                addAcross(wall, from.plus(dx * next, dy * next), -dy, dx);
            }
            next -= span;
        }
    }

    private void addAcross(int wall, Point position, double normalX, double normalY) {
        // Far enough that the middle of each side's cell is on that side.
        double offset =
                Math.max(((Barrier) level.objects().get(wall)).reach() + openBoard.beeRadius, 0.75 * cells.size());
        Point one = cellMiddle(position.plus(normalX * offset, normalY * offset));
        Point other = cellMiddle(position.plus(-normalX * offset, -normalY * offset));
        if (openBoard.isClear(one.x(), one.y(), other.x(), other.y())) {
            List<Integer> walls = linesByWall.keySet().stream()
                    .filter(object ->
                            object == wall || crosses(linesByWall.getOrDefault(object, List.of()), one, other))
                    .toList();
            passages.add(new Stop(Stop.Role.PASSAGE, walls, position, List.of(one, other), List.of(one, other), 0, 0));
        }
    }

    private Point cellMiddle(Point point) {
        int cell = cells.at(point.x(), point.y());
        return new Point(cells.x(cell), cells.y(cell));
    }

    private static boolean crosses(List<Point> line, Point one, Point other) {
        return IntStream.range(1, line.size())
                .anyMatch(i -> LineSegment.intersect(line.get(i - 1), line.get(i), one, other));
    }

    private static double length(List<Point> line) {
        return Polylines.distancesAlong(line)[line.size() - 1];
    }
}
