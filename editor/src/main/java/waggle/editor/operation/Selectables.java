package waggle.editor.operation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import waggle.editor.object.HiveProxy;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.RoundObject;

/** Everything that can be selected: a level's objects, and its hive as a {@link HiveProxy}. */
public final class Selectables {
    /** The hive's id. No object has an empty id, because a missing id is generated on load. */
    public static final String HIVE = "";

    private Selectables() {}

    /** In drawing order, the hive last. */
    public static List<LevelObject> all(Level level) {
        List<LevelObject> objects = new ArrayList<>(level.objects());
        objects.add(HiveProxy.of(level.hive()));
        return objects;
    }

    public static List<LevelObject> withIds(Level level, Set<String> ids) {
        return ids.isEmpty()
                ? List.of()
                : all(level).stream()
                        .filter(object -> ids.contains(object.id()))
                        .toList();
    }

    public static Optional<LevelObject> find(Level level, @Nullable String id) {
        return all(level).stream().filter(object -> object.id().equals(id)).findFirst();
    }

    public static Set<String> ids(Collection<? extends LevelObject> objects) {
        return objects.stream().map(LevelObject::id).collect(Collectors.toSet());
    }

    public static Set<String> existing(Level level, Collection<String> ids) {
        return Collections.unmodifiableSet(ids(withIds(level, new HashSet<>(ids))));
    }

    public static boolean isHive(LevelObject object) {
        return object.id().equals(HIVE);
    }

    /** The level with a change applied to the objects that have these ids. */
    public static Level change(Level level, Set<String> ids, UnaryOperator<LevelObject> change) {
        Level changed = level.withObjects(level.objects().stream()
                .map(object -> ids.contains(object.id()) ? change.apply(object) : object)
                .toList());
        if (ids.contains(HIVE) && change.apply(HiveProxy.of(level.hive())) instanceof RoundObject round) {
            return changed.with("hive", HiveProxy.apply(level.hive(), round));
        }
        return changed;
    }

    public static Level replace(Level level, LevelObject object) {
        return change(level, Set.of(object.id()), old -> object);
    }

    /** Describes objects for an undo step's name: "flower", "3 objects". */
    public static String describe(List<LevelObject> objects) {
        return objects.size() == 1 ? label(objects.get(0)).toLowerCase(Locale.ROOT) : objects.size() + " objects";
    }

    /** A kind's name in the middle of a sentence. */
    public static String noun(Kind kind) {
        return kind.label().toLowerCase(Locale.ROOT);
    }

    public static String label(LevelObject object) {
        return isHive(object) ? "Hive" : object.kind().label();
    }
}
