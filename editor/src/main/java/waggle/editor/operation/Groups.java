package waggle.editor.operation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;

/** A group is the objects that share a {@code group} name. An object with an empty name is in no group. */
public final class Groups {
    private Groups() {}

    /** In drawing order. */
    public static List<LevelObject> members(Level level, String name) {
        return level.objects().stream()
                .filter(object -> !name.isEmpty() && object.group().equals(name))
                .toList();
    }

    public static Set<String> names(Collection<LevelObject> objects) {
        return objects.stream()
                .map(LevelObject::group)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** The ids of these objects and of all that share a group with them. */
    public static Set<String> withOtherMembers(Level level, Collection<LevelObject> objects) {
        Set<String> names = names(objects);
        Set<String> ids = new HashSet<>(Selectables.ids(objects));
        level.objects().stream()
                .filter(object -> names.contains(object.group()))
                .forEach(object -> ids.add(object.id()));
        return ids;
    }

    /** The name of the group whose members have exactly these ids, if there is one. */
    public static Optional<String> exactly(Level level, Set<String> ids) {
        return names(Selectables.withIds(level, ids)).stream()
                .findAny()
                .filter(name -> Selectables.ids(members(level, name)).equals(ids));
    }

    /** The names of the groups that have some, but not all, of their members among these ids. */
    public static Set<String> partlyIn(Level level, Set<String> ids) {
        Set<String> names = names(Selectables.withIds(level, ids));
        names.retainAll(names(level.objects().stream()
                .filter(object -> !ids.contains(object.id()))
                .toList()));
        return names;
    }

    /**
     * Divides the objects with these ids into units that move together. A group whose members are all included is one
     * unit, and every other object is a unit of its own.
     */
    public static List<List<LevelObject>> units(Level level, Set<String> ids) {
        Set<String> split = partlyIn(level, ids);
        Map<String, List<LevelObject>> whole = new LinkedHashMap<>();
        List<List<LevelObject>> units = new ArrayList<>();
        for (LevelObject object : Selectables.withIds(level, ids)) {
            if (object.group().isEmpty() || split.contains(object.group())) {
                units.add(List.of(object));
            } else {
                whole.computeIfAbsent(object.group(), name -> new ArrayList<>()).add(object);
            }
        }
        units.addAll(whole.values());
        return units;
    }

    public static Level assign(Level level, Set<String> ids, String name) {
        return Selectables.change(level, ids, object -> object.with("group", name));
    }
}
