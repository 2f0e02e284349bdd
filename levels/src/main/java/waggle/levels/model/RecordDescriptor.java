package waggle.levels.model;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Describes the fields of one {@link JsonRecord} class, in file order, and reads and builds its records by field. */
public final class RecordDescriptor {
    private static final ClassValue<RecordDescriptor> DESCRIPTORS = new ClassValue<>() {
        @Override
        protected RecordDescriptor computeValue(Class<?> type) {
            return new RecordDescriptor(type);
        }
    };

    private static final Object[] NO_ARGUMENTS = {};

    private final List<FieldDescriptor> fields;
    private final Map<String, Integer> indexByKey = new HashMap<>();
    private final Method[] accessors;
    private final @Nullable Object[] defaultValues;
    private final Constructor<?> constructor;

    private RecordDescriptor(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        FieldDescriptor[] described = new FieldDescriptor[components.length - 1];
        accessors = new Method[described.length];
        defaultValues = new Object[described.length];
        for (int i = 0; i < described.length; i++) {
            described[i] = FieldDescriptorFactory.describe(components[i]);
            accessors[i] = components[i].getAccessor();
            accessors[i].setAccessible(true);
            defaultValues[i] = described[i].defaultValue();
            indexByKey.put(described[i].key(), i);
        }
        fields = List.of(described);
        try {
            constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    public static RecordDescriptor of(Class<? extends JsonRecord> type) {
        return DESCRIPTORS.get(type);
    }

    public List<FieldDescriptor> fields() {
        return fields;
    }

    /** The position of a key among the fields, or -1. */
    public int indexOf(String key) {
        return indexByKey.getOrDefault(key, -1);
    }

    public Optional<FieldDescriptor> field(String key) {
        int index = indexOf(key);
        return index < 0 ? Optional.empty() : Optional.of(fields.get(index));
    }

    public @Nullable Object get(JsonRecord record, int index) {
        try {
            return accessors[index].invoke(record, NO_ARGUMENTS);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public @Nullable Object get(JsonRecord record, String key) {
        return get(record, require(key));
    }

    /** A copy with other values for some keys. Ranges are not checked. */
    public JsonRecord with(JsonRecord record, Map<String, ? extends @Nullable Object> changes) {
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = get(record, i);
        }
        changes.forEach((key, value) -> values[require(key)] = value);
        return create(values, record.extras());
    }

    /** Returns a new array of the fields' default values, for the caller to fill in and pass to {@link #create}. */
    public @Nullable Object[] defaultValues() {
        return defaultValues.clone();
    }

    /** Creates a record with every default value. A required field that has no default is zero, empty or null. */
    public JsonRecord defaults() {
        return create(defaultValues(), JsonExtras.NONE);
    }

    public JsonRecord create(@Nullable Object[] values, JsonExtras extras) {
        Object[] arguments = Arrays.copyOf(values, values.length + 1);
        arguments[values.length] = extras;
        try {
            return (JsonRecord) constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private int require(String key) {
        int index = indexOf(key);
        if (index < 0) {
            throw new IllegalArgumentException(constructor.getName() + " has no field " + key);
        }
        return index;
    }
}
