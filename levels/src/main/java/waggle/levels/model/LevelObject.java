package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Something on the board. Each kind is a record with one of three geometries, and is listed in {@link Kind}. */
public sealed interface LevelObject extends JsonRecord
        permits RoundObject, RectangularObject, PolylineObject, Decoration {
    String id();

    @Nullable
    Sprite sprite();

    /** The box round its shape. A curved path may swing a little outside it. */
    Bounds bounds();

    LevelObject moved(double dx, double dy);

    default Kind kind() {
        return Kind.of(this);
    }

    default LevelObject with(String key, @Nullable Object value) {
        return JsonRecord.with(this, key, value);
    }
}
