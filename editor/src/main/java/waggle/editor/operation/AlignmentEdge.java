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

    /** Aligns each object with the bounding box of them all. A single object is aligned with the board. */
    public Level align(Level level, Set<String> ids) {
        List<LevelObject> objects = Selectables.withIds(level, ids);
        double target = of(objects.size() == 1 ? ObjectGeometry.board(level) : ObjectGeometry.bounds(objects));
        return Selectables.change(level, ids, object -> placed(object, target));
    }

    /** Leaves the outer two objects where they are, and spaces the others evenly between them. */
    public Level distribute(Level level, Set<String> ids) {
        List<LevelObject> objects = new ArrayList<>(Selectables.withIds(level, ids));
        objects.sort(Comparator.comparingDouble(object -> of(object.bounds())));
        double first = of(objects.get(0).bounds());
        double gap = (of(objects.get(objects.size() - 1).bounds()) - first) / (objects.size() - 1);
        Map<String, Double> targets = new HashMap<>();
        for (int i = 1; i < objects.size() - 1; i++) {
            targets.put(objects.get(i).id(), Math.round((first + i * gap) * 10) / 10.0);
        }
        return Selectables.change(
                level, targets.keySet(), object -> placed(object, Objects.requireNonNull(targets.get(object.id()))));
    }

    private LevelObject placed(LevelObject object, double target) {
        double distance = target - of(object.bounds());
        return switch (this) {
            case LEFT, CENTRE, RIGHT -> ObjectTransforms.moved(object, distance, 0);
            case TOP, MIDDLE, BOTTOM -> ObjectTransforms.moved(object, 0, distance);
        };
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
