package waggle.levels.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Field;
import waggle.levels.model.FieldType;

/** Where a file said each thing, so that a later check can point at it. */
public final class Places {
    /** For a level that came from no file. */
    public static final Places NONE = new Places();

    private static final List<String> OBJECT_KEYS = List.of("", "id", "to", "sprite");

    private final Map<String, Place> keys = new HashMap<>();
    private final List<@Nullable Place[]> objects = new ArrayList<>();

    Places() {}

    /** The place of a key such as {@code background} or {@code goal.score}; else of its parent, or the file's start. */
    public Place ofKey(String path) {
        Place place = keys.get(path);
        int dot = path.lastIndexOf('.');
        return place != null ? place : dot > 0 ? ofKey(path.substring(0, dot)) : Place.START;
    }

    /** The place of an object's {@code id}, {@code to} or {@code sprite}; for any other key, of the object. */
    public Place ofObject(int index, String key) {
        if (index >= objects.size()) {
            return Place.START;
        }
        Place place = objects.get(index)[Math.max(0, OBJECT_KEYS.indexOf(key))];
        return place != null ? place : Objects.requireNonNull(objects.get(index)[0]);
    }

    void addKey(String path, Place place) {
        keys.put(path, place);
    }

    void addObject(Place place) {
        @Nullable Place[] places = new Place[OBJECT_KEYS.size()];
        places[0] = place;
        objects.add(places);
    }

    static boolean isKept(Field field) {
        return field.type() == FieldType.ID || field.type() == FieldType.LINK || field.type() == FieldType.SPRITE;
    }

    void addObjectKey(String key, Place place) {
        objects.get(objects.size() - 1)[OBJECT_KEYS.indexOf(key)] = place;
    }
}
