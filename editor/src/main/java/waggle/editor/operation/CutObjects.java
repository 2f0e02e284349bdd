package waggle.editor.operation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;

/**
 * Objects that were cut from a level. Pasting them back is a move, so they keep their ids, groups and places in the
 * drawing order, and the links to and from them return. A link that the user has set since the cut stays.
 *
 * @param before the level as it was before the cut
 */
public record CutObjects(Level before, Set<String> ids) {
    /**
     * Whether all the cut objects are still missing from the level. After an undo or a first paste, a paste makes
     * copies.
     */
    public boolean areMissingFrom(Level level) {
        return level.objects().stream().noneMatch(object -> ids.contains(object.id()));
    }

    /** {@code moved} holds the cut objects at their new positions. */
    public Level pasteInto(Level level, List<LevelObject> moved) {
        Map<String, LevelObject> old = byId(before.objects());
        Map<String, LevelObject> afterCut = byId(ObjectEdits.remove(before, ids).objects());
        Map<String, LevelObject> pasted = byId(moved);
        Map<String, String> conditions = new HashMap<>();
        List<LevelObject> objects = new ArrayList<>();
        for (LevelObject object : inOldOrder(level, pasted)) {
            LevelObject was = old.get(object.id());
            LevelObject left = afterCut.get(object.id());
            if (was != null
                    && left != null
                    && left.when().isEmpty()
                    && object.when().isEmpty()
                    && !was.when().isEmpty()) {
                conditions.put(object.id(), was.when());
            }
            boolean lostLink = object instanceof Linked now && now.to() == null;
            objects.add(
                    lostLink && was instanceof Linked linked && linked.to() != null && ids.contains(linked.to())
                            ? object.with("to", linked.to())
                            : object);
        }
        Level linked = ObjectEdits.withoutBrokenLinks(level.withObjects(objects), ids);
        return SignalWiring.afterMove(before, level, linked, ids, conditions);
    }

    /** Puts each pasted object after the nearest object that preceded it before the cut and is still in the level. */
    private List<LevelObject> inOldOrder(Level level, Map<String, LevelObject> pasted) {
        Set<String> present = Selectables.ids(level.objects());
        List<LevelObject> ordered = new ArrayList<>();
        Map<String, List<LevelObject>> followers = new HashMap<>();
        List<LevelObject> run = ordered;
        for (LevelObject object : before.objects()) {
            LevelObject moved = pasted.get(object.id());
            if (moved != null) {
                run.add(moved);
            } else if (present.contains(object.id())) {
                run = new ArrayList<>();
                followers.put(object.id(), run);
            }
        }
        for (LevelObject object : level.objects()) {
            ordered.add(object);
            ordered.addAll(followers.getOrDefault(object.id(), List.of()));
        }
        return ordered;
    }

    private static Map<String, LevelObject> byId(List<LevelObject> objects) {
        Map<String, LevelObject> map = new HashMap<>();
        objects.forEach(object -> map.put(object.id(), object));
        return map;
    }
}
