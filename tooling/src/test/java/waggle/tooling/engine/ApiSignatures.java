package waggle.tooling.engine;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the engine's public API as lines of the form {@code Type: declaration}, and compares two such lists. */
final class ApiSignatures {
    private static final String PACKAGE = Engine.class.getPackageName() + ".";
    private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
    private static final int API_MODIFIERS = VISIBLE | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private ApiSignatures() {}

    static SortedSet<String> ofEngine() throws IOException, ReflectiveOperationException, URISyntaxException {
        Path folder = Path.of(Engine.class.getResource("Engine.class").toURI()).getParent();
        SortedSet<String> lines = new TreeSet<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(any -> any.toString().endsWith(".class")).toList()) {
                Class<?> type =
                        Class.forName(PACKAGE + file.getFileName().toString().replace(".class", ""));
                if (isVisible(type)) {
                    declarations(type).forEach(line -> lines.add((type.getName() + ": " + line).replace(PACKAGE, "")));
                }
            }
        }
        return lines;
    }

    /** What breaks users of {@code released}: lost declarations, and new methods that they would have to implement. */
    static List<String> breakingChanges(Set<String> released, Set<String> current) {
        Set<String> releasedTypes = released.stream().map(ApiSignatures::typeOf).collect(Collectors.toSet());
        return Stream.concat(
                        released.stream()
                                .filter(line -> !current.contains(line))
                                .map(line -> "removed or changed: " + line),
                        current.stream()
                                .filter(line -> !released.contains(line) && releasedTypes.contains(typeOf(line)))
                                .filter(line -> line.matches("\\S+: method \\w+ abstract .*"))
                                .map(line -> "new abstract method: " + line))
                .sorted()
                .toList();
    }

    private static String typeOf(String line) {
        return line.substring(0, line.indexOf(':'));
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || ((type.getModifiers() & VISIBLE) != 0 && isVisible(type.getEnclosingClass()));
    }

    private static List<String> declarations(Class<?> type) throws IllegalAccessException {
        List<String> lines = new ArrayList<>();
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        lines.add(kind + " " + modifiers(type.getModifiers()) + (type.isSealed() ? " sealed" : "")
                + typeParameters(type.getTypeParameters()));
        if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
            lines.add("extends " + type.getGenericSuperclass().getTypeName());
        }
        for (Type supertype : type.getGenericInterfaces()) {
            lines.add("implements " + supertype.getTypeName());
        }
        if (type.isRecord()) {
            lines.add("components "
                    + join(
                            type.getRecordComponents(),
                            ", ",
                            component -> component.getGenericType().getTypeName() + " " + component.getName()));
        }
        for (Field field : type.getDeclaredFields()) {
            if ((field.getModifiers() & VISIBLE) != 0) {
                lines.add(field(field));
            }
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if ((constructor.getModifiers() & VISIBLE) != 0) {
                lines.add("constructor " + signature(constructor, ""));
            }
        }
        // Inherited methods count too, because a new supertype can add an abstract one.
        Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getMethods()))
                .filter(ApiSignatures::isApi)
                .forEach(method -> lines.add("method "
                        + signature(method, method.getGenericReturnType().getTypeName() + " " + method.getName())));
        return lines;
    }

    /** Implemented methods of the JDK are left out, because they vary with its version. */
    private static boolean isApi(Method method) {
        return (method.getModifiers() & VISIBLE) != 0
                && !method.isSynthetic()
                && (method.getDeclaringClass().getName().startsWith(PACKAGE)
                        || Modifier.isAbstract(method.getModifiers()));
    }

    @SuppressWarnings("EnumOrdinal") // Users can observe the order, through values() and compareTo.
    private static String field(Field field) throws IllegalAccessException {
        if (field.isEnumConstant()) {
            return "constant " + field.getName() + " at " + ((Enum<?>) field.get(null)).ordinal();
        }
        int modifiers = field.getModifiers();
        // The compiler copies such a value into its users' classes.
        boolean inlined = Modifier.isStatic(modifiers)
                && Modifier.isFinal(modifiers)
                && (field.getType().isPrimitive() || field.getType() == String.class);
        return "field " + modifiers(modifiers) + " " + field.getGenericType().getTypeName() + " " + field.getName()
                + (inlined ? " = " + field.get(null) : "");
    }

    private static String signature(Executable member, String resultAndName) {
        String exceptions = join(member.getGenericExceptionTypes(), ", ", Type::getTypeName);
        return modifiers(member.getModifiers()) + typeParameters(member.getTypeParameters()) + " " + resultAndName
                + "(" + join(member.getGenericParameterTypes(), ", ", Type::getTypeName) + ")"
                + (member.isVarArgs() ? " varargs" : "")
                + (exceptions.isEmpty() ? "" : " throws " + exceptions);
    }

    private static String typeParameters(TypeVariable<?>[] variables) {
        String list = join(
                variables,
                ", ",
                variable -> variable.getName() + " extends " + join(variable.getBounds(), " & ", Type::getTypeName));
        return list.isEmpty() ? "" : " <" + list + ">";
    }

    private static String modifiers(int modifiers) {
        return Modifier.toString(modifiers & API_MODIFIERS);
    }

    private static <T> String join(T[] items, String separator, Function<T, String> text) {
        return Stream.of(items).map(text).collect(Collectors.joining(separator));
    }
}
