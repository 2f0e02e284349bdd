package waggle.levels.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One key of a {@link RecordDescriptor}.
 *
 * @param valueClass the component's class, which names the enum of a choice and the class of a nested record
 * @param defaultValue the value when a file leaves the key out
 * @param since see {@link Key#since}
 * @param cosmetic see {@link Key#cosmetic}
 * @param lenient see {@link Key#lenient}
 */
public record FieldDescriptor(
        String key,
        FieldType type,
        Class<?> valueClass,
        boolean required,
        @Nullable Object defaultValue,
        double min,
        double max,
        String unit,
        String help,
        int since,
        boolean cosmetic,
        boolean lenient) {

    /**
     * Whether a value equals the default. This avoids a record's generated {@code equals}, whose first call adds tens
     * of milliseconds to every command.
     */
    @SuppressWarnings("ReferenceEquality") // A key that a file leaves out holds the default itself.
    public boolean isDefault(Object value) {
        if (defaultValue == null || value == defaultValue) {
            return defaultValue != null;
        }
        if (!(value instanceof JsonRecord record && defaultValue instanceof JsonRecord usual)) {
            return value.equals(defaultValue);
        }
        RecordDescriptor descriptor = record.descriptor();
        for (int i = 0; i < descriptor.fields().size(); i++) {
            if (!Objects.equals(descriptor.get(record, i), descriptor.get(usual, i))) {
                return false;
            }
        }
        return Objects.equals(record.extras(), usual.extras());
    }

    /** The enum constants of a choice field, or an empty list for a field of another type. */
    public List<Enum<?>> choices() {
        return type == FieldType.CHOICE ? List.of((Enum<?>[]) valueClass.getEnumConstants()) : List.of();
    }

    /** The descriptor of a field of type {@link FieldType#RECORD}, or of the items of {@link FieldType#RECORDS}. */
    public RecordDescriptor recordDescriptor() {
        return RecordDescriptor.of(valueClass.asSubclass(JsonRecord.class));
    }

    /** How files spell a choice. */
    public static String jsonName(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
