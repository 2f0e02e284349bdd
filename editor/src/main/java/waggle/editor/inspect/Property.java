package waggle.editor.inspect;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.Document;
import waggle.editor.edit.Pieces;
import waggle.editor.edit.Roster;
import waggle.levels.model.Field;
import waggle.levels.model.FieldType;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Limits;
import waggle.levels.model.Part;
import waggle.levels.model.Sprite;
import waggle.levels.model.Wormhole;

/** One row of the inspector: a field of one record, or of many at once. */
public final class Property {
    private static final Pattern COLOR = Pattern.compile("none|#([0-9a-f]{6}|[0-9a-f]{8})");

    /** Keys that say too little on their own. */
    private static final Map<String, String> CLEARER = Map.of("hive", "end on hive", "to", "leads to");

    private final Document document;
    private final Subject subject;
    private final Field field;

    Property(Document document, Subject subject, Field field) {
        this.document = document;
        this.subject = subject;
        this.field = field;
    }

    public Field field() {
        return field;
    }

    /** The key in words: "launchMin" is "Launch min". */
    public static String label(String key) {
        String words =
                CLEARER.getOrDefault(key, key).replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    public String help() {
        return field.help()
                + (isNumber() && field.min() > -Limits.ANGLE && field.max() < Limits.NUMBER
                        ? " From " + range(field) + "."
                        : "");
    }

    public boolean isNumber() {
        return field.type() == FieldType.NUMBER || field.type() == FieldType.WHOLE;
    }

    /** Whether the records disagree. */
    public boolean isMixed() {
        return values().size() > 1;
    }

    /** The value that all the records share, if they do. */
    public @Nullable Object value() {
        List<@Nullable Object> values = values();
        return values.size() == 1 ? values.get(0) : null;
    }

    public String text() {
        Object value = value();
        if (value instanceof Number number) {
            return NumberText.format(number.doubleValue());
        } else if (value instanceof Sprite sprite) {
            return String.join(", ", sprite.files());
        }
        return value == null ? "" : value.toString();
    }

    /** The wormholes that a link may lead to. */
    public List<String> linkTargets() {
        List<? extends Part> own = parts();
        return Roster.wormholes(document.level()).stream()
                .filter(other -> !own.contains(other))
                .map(Wormhole::id)
                .toList();
    }

    public void set(@Nullable Object value) {
        document.edit(stepName(), changed(part -> value));
    }

    /** Takes typed text, or says what is wrong with it. */
    public Optional<String> type(String text) {
        if (isNumber()) {
            return typeNumber(text);
        } else if (field.type() == FieldType.ID) {
            return rename(text.strip());
        } else if (field.type() == FieldType.COLOR) {
            String color = text.strip().toLowerCase(Locale.ROOT);
            if (!COLOR.matcher(color).matches()) {
                return Optional.of("Type a colour such as #f6e3b4, or none.");
            }
            set(color);
        } else {
            set(text);
        }
        return Optional.empty();
    }

    /** Adds to each record's own number, as the arrow keys do. A run of these is one step. */
    public void step(int steps) {
        double size = field.max() <= 1 ? 0.05 : 1;
        document.editAgain(stepName(), changed(part -> {
            Field own = ownField(part);
            double old = ((Number) Objects.requireNonNull(part.form().get(part, own.key()))).doubleValue();
            double sum = BigDecimal.valueOf(old)
                    .add(BigDecimal.valueOf(size).multiply(BigDecimal.valueOf(steps)))
                    .doubleValue();
            return boxed(Math.max(own.min(), Math.min(own.max(), sum)));
        }));
    }

    /** The points of the one line that this row is about. */
    public PointList points() {
        return new PointList(document, ((LevelObject) parts().get(0)).id());
    }

    private Optional<String> typeNumber(String text) {
        OptionalDouble typed = NumberText.parse(text);
        if (typed.isEmpty()) {
            return Optional.of(NumberText.ADVICE);
        }
        double number = typed.getAsDouble() + 0.0;
        if (field.type() == FieldType.WHOLE && number != Math.rint(number)) {
            return Optional.of("Type a whole number.");
        }
        Optional<String> fault = parts().stream()
                .map(this::ownField)
                .filter(own -> number < own.min() || number > own.max())
                .findFirst()
                .map(own -> "It must be from " + range(own) + ".");
        if (fault.isEmpty()) {
            set(boxed(number));
        }
        return fault;
    }

    private Optional<String> rename(String id) {
        String old = text();
        if (id.isEmpty()) {
            return Optional.of("An object needs an id.");
        } else if (!id.equals(old) && Pieces.find(document.level(), id).isPresent()) {
            return Optional.of("Another object has that id.");
        } else if (!old.isEmpty()) {
            Set<String> selection = document.selection();
            document.edit(
                    "Rename object",
                    Roster.rename(document.level(), old, id),
                    selection.contains(old) ? Set.of(id) : selection);
        }
        return Optional.empty();
    }

    private Level changed(Function<Part, @Nullable Object> value) {
        return subject.change().apply(document.level(), part -> Part.with(part, field.key(), value.apply(part)));
    }

    private Object boxed(double number) {
        if (field.type() == FieldType.WHOLE) {
            return (int) number;
        }
        return number;
    }

    private List<@Nullable Object> values() {
        List<@Nullable Object> values = new ArrayList<>();
        for (Part part : parts()) {
            Object value = part.form().get(part, field.key());
            if (values.size() < 2 && !values.contains(value)) {
                values.add(value);
            }
        }
        return values;
    }

    private List<? extends Part> parts() {
        return subject.parts().apply(document.level());
    }

    /** Kinds that share a key may each have their own range for it. */
    private Field ownField(Part part) {
        return part.form().field(field.key()).orElseThrow();
    }

    private String stepName() {
        return "Set " + label(field.key()).toLowerCase(Locale.ROOT);
    }

    private static String range(Field field) {
        return (NumberText.format(field.min()) + " to " + NumberText.format(field.max()) + " " + field.unit()).strip();
    }
}
