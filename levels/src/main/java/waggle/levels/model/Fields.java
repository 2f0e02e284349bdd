package waggle.levels.model;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns record components into fields. */
final class Fields {
    // Keys that mean the same wherever they stand, so that their components need no annotation.
    private static final Map<String, Field> SHARED = Map.of(
            "id", optional("id", FieldType.ID, String.class, "", "A name of its own within the level."),
            "x", coordinate("x", "The centre's distance from the left edge."),
            "y", coordinate("y", "The centre's distance from the top edge."),
            "angle",
                    new Field(
                            "angle",
                            FieldType.NUMBER,
                            double.class,
                            false,
                            0.0,
                            -Limits.ANGLE,
                            Limits.ANGLE,
                            "°",
                            "0 is right and 90 is down."),
            "sprite",
                    optional(
                            "sprite",
                            FieldType.SPRITE,
                            Sprite.class,
                            null,
                            "A picture of your own: an image file, a list of frame files or a sprite sheet."));

    private Fields() {}

    static Field describe(RecordComponent component) {
        Key key = component.getAnnotation(Key.class);
        if (key == null) {
            return Objects.requireNonNull(SHARED.get(component.getName()), component.getName());
        }
        FieldType type = type(component, key);
        Class<?> valueClass = type == FieldType.PARTS
                ? (Class<?>) ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0]
                : component.getType();
        return new Field(
                component.getName(),
                type,
                valueClass,
                key.required(),
                fallback(type, valueClass, key.or()),
                key.min(),
                key.max(),
                key.unit(),
                key.help());
    }

    private static FieldType type(RecordComponent component, Key key) {
        Class<?> type = component.getType();
        if (type == double.class) {
            return FieldType.NUMBER;
        } else if (type == int.class || type == Integer.class) {
            return FieldType.WHOLE;
        } else if (type == boolean.class) {
            return FieldType.FLAG;
        } else if (type.isEnum()) {
            return FieldType.CHOICE;
        } else if (type == Sprite.class) {
            return FieldType.SPRITE;
        } else if (type == List.class) {
            return key.as() == FieldType.TEXT ? FieldType.TEXTS : key.as();
        }
        return type == String.class ? key.as() : FieldType.PART;
    }

    private static @Nullable Object fallback(FieldType type, Class<?> valueClass, String text) {
        return switch (type) {
            case NUMBER -> text.isEmpty() ? 0.0 : Double.parseDouble(text);
            case WHOLE ->
                text.isEmpty() ? (valueClass.isPrimitive() ? Integer.valueOf(0) : null) : Integer.valueOf(text);
            case FLAG -> Boolean.parseBoolean(text);
            case TEXT, COLOR, ID -> text;
            case CHOICE -> valueClass.getEnumConstants()[0];
            case LINK, IMAGE, MUSIC, SPRITE -> null;
            case TEXTS, POINTS, STEERING, OBJECTS, PARTS -> List.of();
            case PART -> {
                Form form = Form.of(valueClass.asSubclass(Part.class));
                yield form.fields().stream().anyMatch(Field::required) ? null : form.defaults();
            }
        };
    }

    private static Field optional(String key, FieldType type, Class<?> valueClass, @Nullable Object or, String help) {
        return new Field(key, type, valueClass, false, or, 0, 0, "", help);
    }

    private static Field coordinate(String key, String help) {
        return new Field(key, FieldType.NUMBER, double.class, true, 0.0, -Limits.NUMBER, Limits.NUMBER, "px", help);
    }
}
