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

/** The fields of one {@link Part} record, in file order, and a way to read and build it by them. */
public final class Form {
    private static final ClassValue<Form> FORMS = new ClassValue<>() {
        @Override
        protected Form computeValue(Class<?> type) {
            return new Form(type);
        }
    };

    private final List<Field> fields;
    private final Map<String, Integer> indexByKey = new HashMap<>();
    private final Method[] accessors;
    private final Constructor<?> constructor;

    private Form(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        Field[] described = new Field[components.length - 1];
        accessors = new Method[described.length];
        for (int i = 0; i < described.length; i++) {
            described[i] = Fields.describe(components[i]);
            accessors[i] = components[i].getAccessor();
            accessors[i].setAccessible(true);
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

    public static Form of(Class<? extends Part> type) {
        return FORMS.get(type);
    }

    public List<Field> fields() {
        return fields;
    }

    /** The position of a key among the fields, or -1. */
    public int indexOf(String key) {
        return indexByKey.getOrDefault(key, -1);
    }

    public Optional<Field> field(String key) {
        int index = indexOf(key);
        return index < 0 ? Optional.empty() : Optional.of(fields.get(index));
    }

    public @Nullable Object get(Part part, int index) {
        try {
            return accessors[index].invoke(part);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public @Nullable Object get(Part part, String key) {
        return get(part, require(key));
    }

    /** A copy with other values for some keys. Ranges are not checked. */
    public Part with(Part part, Map<String, ? extends @Nullable Object> changes) {
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = get(part, i);
        }
        changes.forEach((key, value) -> values[require(key)] = value);
        return create(values, part.extras());
    }

    /** Each field's default, to fill in and hand to {@link #create}. */
    public @Nullable Object[] fallbacks() {
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = fields.get(i).fallback();
        }
        return values;
    }

    /** A part with every default, and zero or nothing for what is required. */
    public Part defaults() {
        return create(fallbacks(), Extras.NONE);
    }

    public Part create(@Nullable Object[] values, Extras extras) {
        Object[] arguments = Arrays.copyOf(values, values.length + 1);
        arguments[values.length] = extras;
        try {
            return (Part) constructor.newInstance(arguments);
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
