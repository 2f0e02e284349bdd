package waggle.editor.inspector;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.Document;
import waggle.editor.object.ObjectEditors;
import waggle.editor.operation.ObjectEdits;
import waggle.editor.operation.Selectables;
import waggle.editor.operation.SignalWiring;
import waggle.levels.format.ColorText;
import waggle.levels.format.PlainText;
import waggle.levels.model.Condition;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.Signal;
import waggle.levels.model.Sprite;
import waggle.levels.model.SwitchMode;

/** One row of the inspector: a field of one record, or of many at once. */
public final class InspectorProperty {

    /** Labels for keys that are unclear on their own. */
    private static final Map<String, String> LABEL_OVERRIDES = Map.of("hive", "end on hive", "to", "leads to");

    private final Document document;
    private final EditTarget target;
    private final FieldDescriptor field;

    InspectorProperty(Document document, EditTarget target, FieldDescriptor field) {
        this.document = document;
        this.target = target;
        this.field = field;
    }

    public FieldDescriptor field() {
        return field;
    }

    /** The key in words: "launchMin" is "Launch min". */
    public static String label(String key) {
        String words = LABEL_OVERRIDES
                .getOrDefault(key, key)
                .replaceAll("(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT);
        return PlainText.capitalised(words);
    }

    public String help() {
        return field.help()
                + (isNumber() && field.min() > -FormatLimits.ANGLE && field.max() < FormatLimits.NUMBER
                        ? " From " + NumberText.range(field.min(), field.max(), field.unit()) + "."
                        : "");
    }

    public boolean isNumber() {
        return field.type() == FieldType.NUMBER || field.type() == FieldType.INTEGER;
    }

    /** Whether it is a number that may be left unset. */
    public boolean isOptionalNumber() {
        return isNumber() && !field.required() && field.defaultValue() == null;
    }

    /** Whether the field has any effect on at least one of the records, given their other fields. */
    public boolean isUsed() {
        return records().stream()
                .anyMatch(record -> !(record instanceof LevelObject object)
                        || ObjectEditors.of(object).uses(object, field.key()));
    }

    /** A default object with this choice, if the choice is best shown as a picture. */
    public Optional<LevelObject> sample(Enum<?> choice) {
        return objects().stream().findFirst().flatMap(object -> ObjectEditors.sample(object.kind(), field, choice));
    }

    /** The values to suggest for a signal or a condition, which come from the level's signals. */
    public List<String> suggestions() {
        Stream<String> signals =
                Signal.allIn(document.level()).keySet().stream().sorted();
        if (field.type() == FieldType.SIGNAL) {
            return signals.toList();
        }
        Stream<String> conditions =
                signals.flatMap(signal -> Stream.of(true, false).map(on -> new Condition(signal, on).text()));
        return Stream.concat(Stream.of(""), conditions)
                .map(ConditionText::format)
                .toList();
    }

    /** Whether the records have different values. */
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
        } else if (field.type() == FieldType.CONDITION && value instanceof String when) {
            return ConditionText.format(when);
        }
        return value == null ? "" : value.toString();
    }

    /** The ids that a link may lead to: the other objects of the same kind. */
    public List<String> linkTargets() {
        List<? extends JsonRecord> own = records();
        return ObjectEdits.linked(document.level()).stream()
                .filter(other -> !own.contains(other))
                .filter(other -> own.stream().allMatch(other.getClass()::isInstance))
                .map(Linked::id)
                .toList();
    }

    public void set(@Nullable Object value) {
        Level edited;
        if (value instanceof SwitchMode mode) {
            edited = SignalWiring.setMode(document.level(), Selectables.ids(objects()), mode);
        } else if (field.type() == FieldType.SIGNAL && value instanceof String signal) {
            edited = SignalWiring.setSignal(document.level(), Selectables.ids(objects()), signal);
        } else {
            edited = changed(record -> value);
        }
        document.editMergeable(mergeKey(), stepName(), edited);
    }

    /** Parses and applies typed text. Returns an error message if it is invalid. */
    public Optional<String> setText(String text) {
        if (isOptionalNumber() && text.isBlank()) {
            set(null);
        } else if (isNumber()) {
            return setNumberText(text);
        } else if (field.type() == FieldType.SIGNAL) {
            return setIfSignalName(text.strip(), text.strip());
        } else if (field.type() == FieldType.CONDITION) {
            String when = ConditionText.parse(text);
            if (!when.isEmpty()) {
                return setIfSignalName(when.startsWith(Condition.NEGATION) ? when.substring(1) : when, when);
            }
            set(when);
        } else if (field.type() == FieldType.ID) {
            return rename(text.strip());
        } else if (field.type() == FieldType.COLOR) {
            Optional<String> color = ColorText.parse(text);
            if (color.isEmpty()) {
                return Optional.of("Type a colour such as #f6e3b4, or none.");
            }
            set(color.get());
        } else {
            set(field.key().equals("group") ? text.strip() : text);
        }
        return Optional.empty();
    }

    /** Increments each record's own value, for the arrow keys. Consecutive calls merge into one undo step. */
    public void step(int steps) {
        double size = field.max() <= 1 ? 0.05 : 1;
        document.editMerging(mergeKey(), stepName(), changed(record -> {
            FieldDescriptor own = ownField(record);
            if (!(record.descriptor().get(record, own.key()) instanceof Number old)) {
                return boxed(
                        record instanceof LevelObject object
                                ? ObjectEditors.of(object).firstValue(document.level(), own)
                                : own.min());
            }
            double sum = BigDecimal.valueOf(old.doubleValue())
                    .add(BigDecimal.valueOf(size).multiply(BigDecimal.valueOf(steps)))
                    .doubleValue();
            return boxed(Math.max(own.min(), Math.min(own.max(), sum)));
        }));
    }

    /** The points of the single line that this row edits. */
    public PointList points() {
        return new PointList(document, ((LevelObject) records().get(0)).id());
    }

    private Optional<String> setNumberText(String text) {
        OptionalDouble typed = NumberText.parse(text);
        if (typed.isEmpty()) {
            return Optional.of(NumberText.PARSE_ERROR);
        }
        double number = typed.getAsDouble() + 0.0;
        Optional<String> error = records().stream()
                .map(this::ownField)
                .flatMap(own ->
                        NumberText.rangeError(number, own.type() == FieldType.INTEGER, own.min(), own.max(), own.unit())
                                .stream())
                .findFirst();
        if (error.isEmpty()) {
            set(boxed(number));
        }
        return error;
    }

    private Optional<String> setIfSignalName(String name, String value) {
        if (name.isEmpty() || name.startsWith(Condition.NEGATION)) {
            return Optional.of("A signal needs a name that does not start with “" + Condition.NEGATION + "”.");
        }
        set(value);
        return Optional.empty();
    }

    private Optional<String> rename(String id) {
        String old = text();
        if (id.isEmpty()) {
            return Optional.of("An object needs an id.");
        } else if (!id.equals(old) && Selectables.find(document.level(), id).isPresent()) {
            return Optional.of("Another object has that id.");
        } else if (!old.isEmpty()) {
            Set<String> selection = document.selection();
            document.edit(
                    "Rename object",
                    ObjectEdits.rename(document.level(), old, id),
                    selection.contains(old) ? Set.of(id) : selection);
        }
        return Optional.empty();
    }

    private Level changed(Function<JsonRecord, @Nullable Object> value) {
        return target.change()
                .apply(document.level(), record -> JsonRecord.with(record, field.key(), value.apply(record)));
    }

    private Object boxed(double number) {
        if (field.type() == FieldType.INTEGER) {
            return (int) number;
        }
        return number;
    }

    private List<@Nullable Object> values() {
        List<@Nullable Object> values = new ArrayList<>();
        for (JsonRecord record : records()) {
            Object value = record.descriptor().get(record, field.key());
            if (values.size() < 2 && !values.contains(value)) {
                values.add(value);
            }
        }
        return values;
    }

    private List<? extends JsonRecord> records() {
        return target.records().apply(document.level());
    }

    private List<LevelObject> objects() {
        return records().stream()
                .filter(LevelObject.class::isInstance)
                .map(LevelObject.class::cast)
                .toList();
    }

    /** Kinds that share a key may each have their own range for it. */
    private FieldDescriptor ownField(JsonRecord record) {
        return record.descriptor().field(field.key()).orElseThrow();
    }

    private String mergeKey() {
        return "set." + field.key();
    }

    private String stepName() {
        return "Set " + label(field.key()).toLowerCase(Locale.ROOT);
    }
}
