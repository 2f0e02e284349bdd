package waggle.levels.model;

import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A record that is stored as a JSON object. Its last component is its {@link JsonExtras}. */
public interface JsonRecord {
    JsonExtras extras();

    default RecordDescriptor descriptor() {
        return RecordDescriptor.of(getClass());
    }

    /** Creates a record with every default value. A required field that has no default is zero, empty or null. */
    static <T extends JsonRecord> T defaults(Class<T> type) {
        return type.cast(RecordDescriptor.of(type).defaults());
    }

    /** A copy with other values for some keys; {@link FieldType} says which class each value has. */
    @SuppressWarnings("unchecked") // A descriptor only ever builds its own class.
    static <T extends JsonRecord> T with(T record, Map<String, ? extends @Nullable Object> changes) {
        return (T) record.descriptor().with(record, changes);
    }

    static <T extends JsonRecord> T with(T record, String key, @Nullable Object value) {
        return with(record, Collections.singletonMap(key, value));
    }
}
