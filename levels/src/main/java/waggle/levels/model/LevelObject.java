package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Something on the board. Each kind is a record with one of three geometries, and is listed in {@link Kind}. */
public interface LevelObject extends JsonRecord {
    String id();

    @Nullable
    Sprite sprite();

    /** The name of the object's group, or "". The editor selects and moves the objects of a group together. */
    String group();

    /** The text of the {@link Condition} under which the object is present, or "". Only scenery lacks this key. */
    default String when() {
        return "";
    }

    /** The object's bounding box. A wasp's curved path may swing a little outside the box. */
    Bounds bounds();

    LevelObject moved(double dx, double dy);

    Kind kind();

    default LevelObject with(String key, @Nullable Object value) {
        return JsonRecord.with(this, key, value);
    }
}
