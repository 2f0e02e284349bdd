package waggle.game.art.object;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;

/** Numbers the groups of objects that are linked to each other, in the level's order, by union-find. */
public final class LinkGroups {
    private final Map<String, Integer> groups = new HashMap<>();

    public LinkGroups(List<LevelObject> objects) {
        Map<String, String> parents = new HashMap<>();
        List<String> ids = new ArrayList<>();
        for (LevelObject object : objects) {
            if (object instanceof Linked linked) {
                ids.add(object.id());
                String to = linked.to();
                String own = root(parents, object.id());
                String other = to == null ? own : root(parents, to);
                if (!own.equals(other)) {
                    parents.put(own, other);
                }
            }
        }
        Map<String, Integer> numbers = new HashMap<>();
        for (String id : ids) {
            groups.put(id, numbers.computeIfAbsent(root(parents, id), unseen -> numbers.size()));
        }
    }

    private static String root(Map<String, String> parents, String id) {
        String node = id;
        for (String parent = parents.get(node); parent != null; parent = parents.get(node)) {
            // Path halving keeps long chains cheap.
            String grandparent = parents.getOrDefault(parent, parent);
            parents.put(node, grandparent);
            node = grandparent;
        }
        return node;
    }

    /** The number of an object's group, or 0 for an object that is not in the level. */
    public int groupOf(LevelObject object) {
        return groups.getOrDefault(object.id(), 0);
    }
}
