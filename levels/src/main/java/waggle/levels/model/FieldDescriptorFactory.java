package waggle.levels.model;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns record components into fields. */
final class FieldDescriptorFactory {
    private FieldDescriptorFactory() {}

    static FieldDescriptor describe(RecordComponent component) {
        Key key = component.getAnnotation(Key.class);
        if (key == null) {
            SizeKey size = component.getAnnotation(SizeKey.class);
            return size == null ? shared(component.getName()) : size(component, size.value());
        }
        FieldType type = type(component, key);
        Class<?> valueClass = type == FieldType.RECORDS
                ? (Class<?>) ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0]
                : component.getType();
        return new FieldDescriptor(
                component.getName(),
                type,
                valueClass,
                key.required(),
                type == FieldType.CHOICE && component.getAnnotatedType().isAnnotationPresent(Nullable.class)
                        ? null
                        : defaultValue(type, valueClass, key.defaultValue()),
                key.min(),
                key.max(),
                key.unit(),
                key.help(),
                key.since(),
                key.cosmetic(),
                key.lenient());
    }

    /** Describes the keys that mean the same in every record, so that their components need no annotation. */
    private static FieldDescriptor shared(String key) {
        return switch (key) {
            case "id" -> optional(key, FieldType.ID, String.class, "", "A name of its own within the level.");
            case "x" -> coordinate(key, "The centre's distance from the left edge.");
            case "y" -> coordinate(key, "The centre's distance from the top edge.");
            case "angle" -> number(key, 0, -FormatLimits.ANGLE, FormatLimits.ANGLE, "°", "0 is right and 90 is down.");
            case "fill" -> optional(key, FieldType.COLOR, String.class, "#f6e3b4", "The colour inside.");
            case "stroke" -> optional(key, FieldType.COLOR, String.class, "#7a4a21", "The colour of the outline.");
            case "lineWidth" -> number(key, 3, 0, 1000, "px", "The outline's width.");
            case "group" ->
                secondFormatText(
                        key,
                        FieldType.TEXT,
                        "Objects that share this name are selected and moved together.",
                        /* cosmetic= */ true);
            case "when" ->
                secondFormatText(
                        key,
                        FieldType.CONDITION,
                        "A signal's name: it is there only while that is on. With ! in front, only while it is off.",
                        /* cosmetic= */ false);
            case "sprite" ->
                optional(
                        key,
                        FieldType.SPRITE,
                        Sprite.class,
                        null,
                        "A picture of your own: an image file, a list of frame files or a sprite sheet.");
            default -> throw new IllegalStateException(key + " needs a @Key");
        };
    }

    private static FieldDescriptor size(RecordComponent component, double defaultValue) {
        String key = component.getName();
        boolean decoration = Scenery.class.isAssignableFrom(component.getDeclaringRecord());
        String help =
                switch (key) {
                    case "radius" -> "The distance from its centre to its rim.";
                    case "beeRadius" -> "The bee's size.";
                    case "thickness" -> "Its width.";
                    default ->
                        "Its size " + (key.equals(decoration ? "width" : "length") ? "along" : "across")
                                + " its angle.";
                };
        return number(key, defaultValue, FormatLimits.MIN_RADIUS, FormatLimits.MAX_SIDE, "px", help);
    }

    private static FieldType type(RecordComponent component, Key key) {
        Class<?> type = component.getType();
        if (type == double.class || type == Double.class) {
            return FieldType.NUMBER;
        } else if (type == int.class || type == Integer.class) {
            return FieldType.INTEGER;
        } else if (type == boolean.class) {
            return FieldType.BOOLEAN;
        } else if (type.isEnum()) {
            return FieldType.CHOICE;
        } else if (type == Sprite.class) {
            return FieldType.SPRITE;
        } else if (type == List.class) {
            return key.as() == FieldType.TEXT ? FieldType.TEXTS : key.as();
        }
        return type == String.class ? key.as() : FieldType.RECORD;
    }

    private static @Nullable Object defaultValue(FieldType type, Class<?> valueClass, String text) {
        return switch (type) {
            case NUMBER ->
                text.isEmpty() ? (valueClass.isPrimitive() ? Double.valueOf(0) : null) : Double.valueOf(text);
            case INTEGER ->
                text.isEmpty() ? (valueClass.isPrimitive() ? Integer.valueOf(0) : null) : Integer.valueOf(text);
            case BOOLEAN -> Boolean.parseBoolean(text);
            case TEXT, COLOR, ID, SIGNAL, CONDITION -> text;
            case CHOICE -> valueClass.getEnumConstants()[0];
            case LINK, IMAGE, MUSIC, SPRITE -> null;
            case TEXTS, POINTS, STEERING, OBJECTS, RECORDS -> List.of();
            case RECORD -> {
                RecordDescriptor descriptor = RecordDescriptor.of(valueClass.asSubclass(JsonRecord.class));
                yield descriptor.fields().stream().anyMatch(FieldDescriptor::required) ? null : descriptor.defaults();
            }
        };
    }

    private static FieldDescriptor optional(
            String key, FieldType type, Class<?> valueClass, @Nullable Object defaultValue, String help) {
        return new FieldDescriptor(key, type, valueClass, false, defaultValue, 0, 0, "", help, 1, false, false);
    }

    private static FieldDescriptor secondFormatText(String key, FieldType type, String help, boolean cosmetic) {
        return new FieldDescriptor(key, type, String.class, false, "", 0, 0, "", help, 2, cosmetic, false);
    }

    private static FieldDescriptor number(
            String key, double defaultValue, double min, double max, String unit, String help) {
        return new FieldDescriptor(
                key, FieldType.NUMBER, double.class, false, defaultValue, min, max, unit, help, 1, false, false);
    }

    private static FieldDescriptor coordinate(String key, String help) {
        return new FieldDescriptor(
                key,
                FieldType.NUMBER,
                double.class,
                true,
                0.0,
                -FormatLimits.NUMBER,
                FormatLimits.NUMBER,
                "px",
                help,
                1,
                false,
                false);
    }
}
