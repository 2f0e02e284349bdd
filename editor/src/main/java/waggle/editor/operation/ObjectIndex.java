package waggle.editor.operation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Polylines;
import waggle.levels.model.RectangularObject;

/** A spatial grid that finds duplicates, which are objects of one kind and size that lie on top of each other. */
final class ObjectIndex {
    /** Objects further apart than this are never duplicates, however large they are. */
    private static final double CELL = 48;

    private record IndexCell(Kind kind, long column, long row) {}

    private final Map<IndexCell, List<LevelObject>> cells = new HashMap<>();

    void add(LevelObject object) {
        cells.computeIfAbsent(cell(object.kind(), object.bounds().centre()), cell -> new ArrayList<>())
                .add(object);
    }

    Optional<LevelObject> doubleOf(LevelObject object) {
        Point centre = object.bounds().centre();
        for (int i = 0; i < 9; i++) {
            IndexCell cell = cell(object.kind(), centre.plus((i % 3 - 1) * CELL, (Math.floorDiv(i, 3) - 1) * CELL));
            for (LevelObject other : cells.getOrDefault(cell, List.of())) {
                if (areDoubles(object, other)) {
                    return Optional.of(other);
                }
            }
        }
        return Optional.empty();
    }

    static boolean areDoubles(LevelObject a, LevelObject b) {
        if (a instanceof PolylineObject first && b instanceof PolylineObject second) {
            return follows(first, second) && follows(second, first);
        }
        double distance = ObjectGeometry.origin(a).distanceTo(ObjectGeometry.origin(b));
        if (a instanceof RectangularObject first && b instanceof RectangularObject second) {
            // Two rectangles that cross in an X are not duplicates.
            return distance < Math.min(CELL, Math.min(first.along(), first.across()) / 2)
                    && Math.abs(first.along() - second.along()) + Math.abs(first.across() - second.across()) < 1
                    && Math.abs(Math.IEEEremainder(first.angle() - second.angle(), 180)) < 10;
        }
        double radius = a.bounds().width() / 2;
        return distance < Math.min(CELL, radius) && Math.abs(radius - b.bounds().width() / 2) < 1;
    }

    private static boolean follows(PolylineObject line, PolylineObject other) {
        double tolerance = Math.max(2, Math.min(CELL, line.reach()) / 2);
        List<Point> path = other.flattenedForDisplay();
        return line.flattened(2).stream()
                .allMatch(point -> IntStream.range(0, path.size())
                        .anyMatch(i -> Polylines.distanceToSegment(point, path.get(Math.max(0, i - 1)), path.get(i))
                                <= tolerance));
    }

    private static IndexCell cell(Kind kind, Point point) {
        return new IndexCell(kind, (long) Math.floor(point.x() / CELL), (long) Math.floor(point.y() / CELL));
    }
}
