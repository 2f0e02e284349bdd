package waggle.editor.operation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;

/** A change of the drawing order. The moved objects keep their order among themselves. */
public enum ZOrderChange {
    TO_FRONT,
    FORWARD,
    BACKWARD,
    TO_BACK;

    public Level apply(Level level, Set<String> ids) {
        List<LevelObject> objects = new ArrayList<>(level.objects());
        Predicate<LevelObject> moves = object -> ids.contains(object.id());
        switch (this) {
            case TO_FRONT -> objects.sort(Comparator.comparing(moves::test));
            case TO_BACK -> objects.sort(Comparator.comparing(moves.negate()::test));
            case BACKWARD -> moveBackward(objects, moves);
            case FORWARD -> {
                Collections.reverse(objects);
                moveBackward(objects, moves);
                Collections.reverse(objects);
            }
        }
        return level.withObjects(objects);
    }

    private static void moveBackward(List<LevelObject> objects, Predicate<LevelObject> moves) {
        for (int i = 1; i < objects.size(); i++) {
            if (moves.test(objects.get(i)) && !moves.test(objects.get(i - 1))) {
                Collections.swap(objects, i, i - 1);
            }
        }
    }
}
