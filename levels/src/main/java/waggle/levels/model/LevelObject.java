package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Something on the board. Each kind is a record with one of three geometries, and is listed in {@link Kind}. */
public interface LevelObject extends JsonRecord {
    String id();

    @Nullable
    Sprite sprite();

    /** The name that it shares with the objects that are selected and moved with it, or "". */
    String group();

    /** The {@link Condition} under which it is there, as a file spells it, or "". Every kind but scenery has this key. */
    default String when() {
        return "";
    }

    /** The box round its shape. A wasp's curved path may swing a little outside it. */
    Bounds bounds();

    LevelObject moved(double dx, double dy);

    Kind kind();

    default LevelObject with(String key, @Nullable Object value) {
        return JsonRecord.with(this, key, value);
    }
}
