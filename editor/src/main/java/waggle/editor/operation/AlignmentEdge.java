package waggle.editor.operation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import waggle.levels.model.Bounds;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;

/** An edge or centre line of a bounding box, for aligning and distributing objects. */
public enum AlignmentEdge {
    LEFT,
    CENTRE,
    RIGHT,
    TOP,
    MIDDLE,
    BOTTOM;

    /**
     * Aligns each object or whole group with the bounding box of the selection. A single object or group is aligned
     * with the board.
     */
    public Level align(Level level, Set<String> ids) {
        List<List<LevelObject>> units = Groups.units(level, ids);
        double target = of(
                units.size() == 1
                        ? ObjectGeometry.board(level)
                        : ObjectGeometry.bounds(Selectables.withIds(level, ids)));
        Map<String, Double> distances = new HashMap<>();
        units.forEach(unit -> putDistances(unit, target, distances));
        return moved(level, distances);
    }

    /** Leaves the outer two objects or whole groups where they are, and spaces the others evenly between them. */
    public Level distribute(Level level, Set<String> ids) {
        List<List<LevelObject>> units = new ArrayList<>(Groups.units(level, ids));
        units.sort(Comparator.comparingDouble(unit -> of(ObjectGeometry.bounds(unit))));
        double first = of(ObjectGeometry.bounds(units.get(0)));
        double gap = (of(ObjectGeometry.bounds(units.get(units.size() - 1))) - first) / (units.size() - 1);
        Map<String, Double> distances = new HashMap<>();
        for (int i = 1; i < units.size() - 1; i++) {
            putDistances(units.get(i), Math.round((first + i * gap) * 10) / 10.0, distances);
        }
        return moved(level, distances);
    }

    private void putDistances(List<LevelObject> unit, double target, Map<String, Double> distances) {
        double distance = target - of(ObjectGeometry.bounds(unit));
        unit.forEach(object -> distances.put(object.id(), distance));
    }

    private Level moved(Level level, Map<String, Double> distances) {
        return Selectables.change(level, distances.keySet(), object -> {
            double distance = Objects.requireNonNull(distances.get(object.id()));
            return switch (this) {
                case LEFT, CENTRE, RIGHT -> ObjectTransforms.moved(object, distance, 0);
                case TOP, MIDDLE, BOTTOM -> ObjectTransforms.moved(object, 0, distance);
            };
        });
    }

    private double of(Bounds box) {
        return switch (this) {
            case LEFT -> box.left();
            case CENTRE -> box.centre().x();
            case RIGHT -> box.right();
            case TOP -> box.top();
            case MIDDLE -> box.centre().y();
            case BOTTOM -> box.bottom();
        };
    }
}
