package waggle.editor.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import waggle.editor.operation.ObjectIdentities;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;

/**
 * The difference between two levels. It holds only the objects that differ, so that a long history of a large level
 * stays small.
 */
record LevelPatch(PatchSide before, PatchSide after) {
    /** A level that holds only the objects that differ, and the indexes of those objects in the full list. */
    record PatchSide(Level level, List<Integer> indexes) {
        PatchSide map(UnaryOperator<Level> change) {
            return new PatchSide(change.apply(level), indexes);
        }
    }

    static LevelPatch between(Level before, Level after) {
        List<LevelObject> old = before.objects();
        List<LevelObject> now = after.objects();
        Set<LevelObject> shared = ObjectIdentities.of(old);
        shared.retainAll(ObjectIdentities.of(now));
        List<Integer> removed = new ArrayList<>();
        List<Integer> added = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < old.size() || j < now.size()) {
            if (j < now.size() && !shared.contains(now.get(j))) {
                added.add(j++);
            } else if (j < now.size() && old.get(i).equals(now.get(j))) {
                i++;
                j++;
            } else {
                // A reordered object counts as removed at its old index and added at its new one.
                shared.remove(old.get(i));
                removed.add(i++);
            }
        }
        return new LevelPatch(side(before, removed), side(after, added));
    }

    Level apply(Level level) {
        List<LevelObject> old = level.objects();
        Set<Integer> removed = new HashSet<>(before.indexes());
        List<LevelObject> objects = new ArrayList<>();
        int added = 0;
        for (int i = 0; i <= old.size(); i++) {
            while (added < after.indexes().size() && after.indexes().get(added) == objects.size()) {
                objects.add(after.level().objects().get(added++));
            }
            if (i < old.size() && !removed.contains(i)) {
                objects.add(old.get(i));
            }
        }
        return after.level().withObjects(objects);
    }

    LevelPatch reversed() {
        return new LevelPatch(after, before);
    }

    LevelPatch map(UnaryOperator<Level> change) {
        return new LevelPatch(before.map(change), after.map(change));
    }

    private static PatchSide side(Level level, List<Integer> indexes) {
        return new PatchSide(
                level.withObjects(indexes.stream().map(level.objects()::get).toList()), indexes);
    }
}
