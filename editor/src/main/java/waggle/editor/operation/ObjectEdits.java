package waggle.editor.operation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;

/** Adds, removes, renames and links objects, so that ids stay unique and no link dangles. */
public final class ObjectEdits {
    /**
     * There are no vowels, so that no id spells a word. With 28^6 suffixes, ids that two people add are unlikely to
     * collide.
     */
    private static final String ID_LETTERS = "bcdfghjkmnpqrstvwxz123456789";

    private static final int ID_LENGTH = 6;

    private ObjectEdits() {}

    /** The level with copies of some objects, and those copies in the order that they were given. */
    public record AddResult(Level level, List<LevelObject> added) {}

    public static AddResult add(Level level, List<LevelObject> objects) {
        return addCopies(level, List.of(objects));
    }

    /**
     * Adds several sets of objects, each where {@link DrawingOrder} puts it. Every object gets a new id. Links within a
     * set stay within it, and a group whose name is taken gets another. A set of one object is in no group.
     */
    public static AddResult addCopies(Level level, List<List<LevelObject>> sets) {
        Set<String> takenIds = new HashSet<>(Selectables.ids(level.objects()));
        Set<String> takenGroups = Groups.names(level.objects());
        Map<String, LevelObject> existing = new HashMap<>();
        linked(level).forEach(linked -> existing.put(linked.id(), linked));
        List<List<LevelObject>> added = new ArrayList<>();
        for (List<LevelObject> objects : SignalWiring.forAdding(level, sets)) {
            Map<String, LevelObject> targets = new HashMap<>();
            Map<String, String> groups = new HashMap<>(Map.of("", ""));
            List<LevelObject> copies = new ArrayList<>();
            for (LevelObject object : objects) {
                String group = objects.size() == 1
                        ? ""
                        : groups.computeIfAbsent(object.group(), name -> FreeNames.take(name, takenGroups));
                LevelObject copy =
                        JsonRecord.with(object, Map.of("id", newId(object.kind(), takenIds), "group", group));
                copies.add(copy);
                if (object instanceof Linked) {
                    targets.put(object.id(), copy);
                }
            }
            copies.replaceAll(copy ->
                    relinked(copy, to -> linkTarget(copy, targets.getOrDefault(to, existing.get(to)))));
            added.add(copies);
        }
        return new AddResult(
                level.withObjects(DrawingOrder.merged(level.objects(), added)),
                added.stream().flatMap(List::stream).toList());
    }

    /** Whether this many objects can be added within the format's limit. */
    public static boolean hasRoom(Level level, int more) {
        return level.objects().size() + more <= FormatLimits.OBJECTS;
    }

    public static Level remove(Level level, Set<String> ids) {
        return SignalWiring.withoutLostSignals(
                level,
                level.withObjects(level.objects().stream()
                        .filter(object -> !ids.contains(object.id()))
                        .map(object -> relinked(object, to -> ids.contains(to) ? null : to))
                        .toList()));
    }

    public static Level rename(Level level, String id, String newId) {
        return level.withObjects(level.objects().stream()
                .map(object -> object.id().equals(id) ? object.with("id", newId) : object)
                .map(object -> relinked(object, to -> to.equals(id) ? newId : to))
                .toList());
    }

    /** Links one object to another. With {@code andBack}, the target links back too, unless it already has a link. */
    public static Level link(Level level, String from, String to, boolean andBack) {
        return Selectables.change(level, Set.of(from, to), object -> {
            if (object.id().equals(from)) {
                return object.with("to", to);
            }
            return andBack && object instanceof Linked exit && exit.to() == null ? object.with("to", from) : object;
        });
    }

    public static List<Linked> linked(Level level) {
        return level.objects().stream()
                .filter(Linked.class::isInstance)
                .map(Linked.class::cast)
                .toList();
    }

    /** Unlinks those of these objects whose exit is not in the level. */
    static Level withoutBrokenLinks(Level level, Set<String> ids) {
        Map<String, LevelObject> exits = new HashMap<>();
        linked(level).forEach(linked -> exits.put(linked.id(), linked));
        return Selectables.change(level, ids, object -> relinked(object, to -> linkTarget(object, exits.get(to))));
    }

    private static @Nullable String linkTarget(LevelObject from, @Nullable LevelObject target) {
        return target != null && target.kind() == from.kind() && !target.id().equals(from.id()) ? target.id() : null;
    }

    private static LevelObject relinked(LevelObject object, Function<String, @Nullable String> target) {
        if (object instanceof Linked linked && linked.to() != null) {
            String to = target.apply(linked.to());
            return linked.to().equals(to) ? object : object.with("to", to);
        }
        return object;
    }

    private static String newId(Kind kind, Set<String> taken) {
        while (true) {
            StringBuilder id = new StringBuilder(kind.type()).append('-');
            ThreadLocalRandom.current()
                    .ints(ID_LENGTH, 0, ID_LETTERS.length())
                    .forEach(letter -> id.append(ID_LETTERS.charAt(letter)));
            if (taken.add(id.toString())) {
                return id.toString();
            }
        }
    }
}
