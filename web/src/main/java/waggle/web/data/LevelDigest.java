package waggle.web.data;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.model.Sprite;
import waggle.levels.model.SteeringChange;

/**
 * A checked level as text that the page can read, since the JSON reader does not compile for a browser. It lists the
 * components of every record in order, so it knows no kind of object, and only the build that wrote it can read it.
 * Each value is a letter, and then its parts, each of which ends in a semicolon.
 */
public final class LevelDigest {
    /**
     * The records whose class does not follow from the component that holds them: the items of lists, the sprites and
     * the kinds. The class of any other record or enum is the type of its constructor's parameter.
     */
    private static final List<Class<?>> NUMBERED = numberedClasses();

    private static final int THOUSANDTHS = 1000;

    private final String text;
    private int position;

    private LevelDigest(String text) {
        this.text = text;
    }

    private static List<Class<?>> numberedClasses() {
        List<Class<?>> classes = new ArrayList<>(List.of(
                Level.class, Point.class, SteeringChange.class, Sprite.FrameList.class, Sprite.SpriteSheet.class));
        for (Kind kind : Kind.values()) {
            classes.add(kind.recordClass());
        }
        return classes;
    }

    /** Leaves out only the keys that Waggle does not know. This method does not run in a browser. */
    public static String write(Level level) {
        var out = new StringBuilder();
        try {
            write(level, out);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return out.toString();
    }

    private static void write(@Nullable Object value, StringBuilder out) throws ReflectiveOperationException {
        if (value == null) {
            out.append('n');
        } else if (value instanceof JsonExtras) {
            out.append('x');
        } else if (value instanceof Boolean flag) {
            out.append(flag ? 't' : 'f');
        } else if (value instanceof Integer) {
            out.append('i').append(value).append(';');
        } else if (value instanceof Double number) {
            writeNumber(number, out);
        } else if (value instanceof String string) {
            out.append('s').append(string.length()).append(';').append(string);
        } else if (value instanceof Enum<?> choice) {
            out.append('e').append(choice.name()).append(';');
        } else if (value instanceof List<?> items) {
            out.append('l').append(items.size()).append(';');
            for (Object item : items) {
                write(item, out);
            }
        } else {
            RecordComponent[] components = value.getClass().getRecordComponents();
            out.append('r').append(NUMBERED.indexOf(value.getClass())).append(';');
            out.append(components.length).append(';');
            for (RecordComponent component : components) {
                write(component.getAccessor().invoke(value), out);
            }
        }
    }

    /** Decimal text is avoided, because TeaVM's parser may differ from the JVM's in the last bit. */
    private static void writeNumber(double number, StringBuilder out) {
        int scaled = (int) Math.rint(number * THOUSANDTHS);
        if (Double.compare((double) scaled / THOUSANDTHS, number) == 0) {
            out.append('d').append(scaled).append(';');
        } else {
            out.append('b').append(Double.doubleToLongBits(number)).append(';');
        }
    }

    public static Level read(String digest) {
        try {
            return (Level) Objects.requireNonNull(new LevelDigest(digest).value(Level.class));
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("The level was written by another version of Waggle.", e);
        }
    }

    private @Nullable Object value(Class<?> declared) throws ReflectiveOperationException {
        return switch (text.charAt(position++)) {
            case 'n' -> null;
            case 'x' -> JsonExtras.NONE;
            case 't' -> true;
            case 'f' -> false;
            case 'i' -> Integer.valueOf(integer());
            case 'd' -> Double.valueOf((double) integer() / THOUSANDTHS);
            case 'b' -> Double.valueOf(Double.longBitsToDouble(Long.parseLong(part())));
            case 's' -> string(integer());
            case 'e' -> constant(declared, part());
            case 'l' -> list(integer());
            case 'r' -> record(declared);
            default -> throw new IllegalArgumentException("The level is damaged.");
        };
    }

    private String part() {
        String part = string(text.indexOf(';', position) - position);
        position++;
        return part;
    }

    private int integer() {
        return Integer.parseInt(part());
    }

    private String string(int length) {
        position += length;
        return text.substring(position - length, position);
    }

    private List<@Nullable Object> list(int size) throws ReflectiveOperationException {
        List<@Nullable Object> items = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            items.add(value(Object.class));
        }
        return items;
    }

    private static Object constant(Class<?> type, String name) throws NoSuchFieldException {
        for (Object constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(name)) {
                return constant;
            }
        }
        throw new NoSuchFieldException(name);
    }

    private Object record(Class<?> declared) throws ReflectiveOperationException {
        int number = integer();
        Class<?> type = number < 0 ? declared : NUMBERED.get(number);
        @Nullable Object[] components = new Object[integer()];
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            Class<?>[] parameters = constructor.getParameterTypes();
            if (parameters.length == components.length) {
                for (int i = 0; i < components.length; i++) {
                    components[i] = value(parameters[i]);
                }
                return constructor.newInstance(components);
            }
        }
        throw new NoSuchMethodException(type.getName());
    }
}
