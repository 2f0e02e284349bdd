package waggle.levels.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FormatChoice;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.RecordDescriptor;
import waggle.levels.model.Replay;
import waggle.levels.model.Sprite;

/** Makes a JSON Schema from a record's descriptor, so that text editors complete and check its files. */
public final class JsonSchema {
    private JsonSchema() {}

    public static String level() {
        return of("Waggle level", Level.class);
    }

    public static String replay() {
        return of("Waggle replay", Replay.class);
    }

    public static String of(String title, Class<? extends JsonRecord> type) {
        Map<String, Object> reservedKeys = node(
                SchemaReference.KEY, node("type", "string"),
                RecordBinder.FORMAT, formatSchema(FormatVersions.newest(RecordDescriptor.of(type))));
        Map<String, Object> schema = node("$schema", "http://json-schema.org/draft-07/schema#", "title", title);
        schema.putAll(recordSchema(RecordDescriptor.of(type), reservedKeys, List.of()));
        if (type == Level.class) {
            schema.putAll(restrictionsByFormat(FormatVersions.NEWEST_LEVEL));
            schema.put("definitions", definitions());
        }
        return print(schema);
    }

    private static Map<String, Object> formatSchema(int newest) {
        String description = "The version of the file format.";
        return newest == FormatVersions.FIRST
                ? node("description", description, "const", newest)
                : node(
                        "description",
                        description,
                        "enum",
                        IntStream.rangeClosed(FormatVersions.FIRST, newest)
                                .boxed()
                                .toList());
    }

    /** Restricts a level of this format or an older one to what its format has. No format means the first. */
    private static Map<String, Object> restrictionsByFormat(int format) {
        if (format == FormatVersions.FIRST) {
            return only(format);
        }
        Map<String, Object> choice = node(
                "if",
                node(
                        "required",
                        List.of(RecordBinder.FORMAT),
                        "properties",
                        node(RecordBinder.FORMAT, node("const", format))));
        if (format < FormatVersions.NEWEST_LEVEL) {
            choice.put("then", only(format));
        }
        choice.put("else", restrictionsByFormat(format - 1));
        return choice;
    }

    /** Forbids the keys, kinds and choices that a format does not have. */
    private static Map<String, Object> only(int format) {
        Map<String, Object> sprite = withoutNewerKeys(RecordDescriptor.of(Sprite.SpriteSheet.class), format);
        List<Object> objectRules = new ArrayList<>(List.of(node("properties", node("sprite", sprite))));
        for (Kind kind : Kind.values()) {
            objectRules.add(node(
                    "if",
                    node("properties", node(RecordBinder.TYPE, node("const", kind.type()))),
                    "then",
                    kind.since() > format ? false : withoutNewerKeys(kind.descriptor(), format)));
        }
        return node(
                "allOf",
                List.of(withoutNewerKeys(RecordDescriptor.of(Level.class), format)),
                "properties",
                node(
                        "hive",
                        node("properties", node("sprite", sprite)),
                        "objects",
                        node("items", node("allOf", objectRules))));
    }

    private static Map<String, Object> withoutNewerKeys(RecordDescriptor descriptor, int format) {
        Map<String, Object> forbidden = node();
        for (FieldDescriptor field : descriptor.fields()) {
            List<String> newerChoices = field.choices().stream()
                    .filter(choice -> FormatChoice.firstFormatOf(choice) > format)
                    .map(FieldDescriptor::jsonName)
                    .toList();
            if (field.since() > format) {
                forbidden.put(field.key(), false);
            } else if (!newerChoices.isEmpty()) {
                forbidden.put(field.key(), node("not", node("enum", newerChoices)));
            }
        }
        return node("properties", forbidden);
    }

    private static Map<String, Object> definitions() {
        Map<String, Object> definitions = node(
                "sprite",
                node(
                        "anyOf",
                        List.of(
                                node("type", "string"),
                                listOf(node("type", "string")),
                                recordSchema(RecordDescriptor.of(Sprite.SpriteSheet.class), node(), List.of()))));
        for (Kind kind : Kind.values()) {
            Map<String, Object> type = node(RecordBinder.TYPE, node("description", kind.help(), "const", kind.type()));
            definitions.put(
                    FieldDescriptor.jsonName(kind), recordSchema(kind.descriptor(), type, List.of(RecordBinder.TYPE)));
        }
        return definitions;
    }

    private static Map<String, Object> recordSchema(
            RecordDescriptor descriptor, Map<String, Object> properties, List<String> requiredReservedKeys) {
        List<String> required = new ArrayList<>(requiredReservedKeys);
        for (FieldDescriptor field : descriptor.fields()) {
            Map<String, Object> property = node(
                    "description",
                    field.help()
                            + (field.unit().isEmpty() ? "" : " (" + field.unit() + ")")
                            + (field.since() > FormatVersions.FIRST ? " Needs format " + field.since() + "." : ""));
            property.putAll(fieldSchema(field));
            Object defaultValue = field.defaultValue() instanceof Enum<?> choice
                    ? FieldDescriptor.jsonName(choice)
                    : field.defaultValue();
            if (field.required()) {
                required.add(field.key());
            } else if (defaultValue instanceof Number
                    || defaultValue instanceof Boolean
                    || (defaultValue instanceof String text && !text.isEmpty())) {
                property.put("default", defaultValue);
            }
            properties.put(field.key(), property);
        }
        return node(
                "type",
                "object",
                "required",
                required,
                "properties",
                properties,
                "patternProperties",
                node("^x-", true),
                "additionalProperties",
                false);
    }

    private static Map<String, Object> fieldSchema(FieldDescriptor field) {
        return switch (field.type()) {
            case NUMBER -> node("type", "number", "minimum", field.min(), "maximum", field.max());
            case INTEGER -> node("type", "integer", "minimum", field.min(), "maximum", field.max());
            case BOOLEAN -> node("type", "boolean");
            case TEXT, ID, LINK, CONDITION, IMAGE, MUSIC -> node("type", "string");
            case SIGNAL -> node("type", "string", "pattern", "^[^!]");
            case COLOR -> node("type", "string", "pattern", ColorText.PATTERN);
            case CHOICE ->
                node(
                        "enum",
                        field.choices().stream().map(FieldDescriptor::jsonName).toList());
            case SPRITE -> node("allOf", List.of(reference("sprite")));
            case TEXTS -> listOf(node("type", "string"));
            case POINTS -> node("type", "array", "minItems", field.min(), "items", pair(node("type", "number")));
            case STEERING ->
                listOf(pair(List.of(node("type", "integer", "minimum", 0), node("enum", List.of(-1, 0, 1)))));
            case OBJECTS ->
                node(
                        "type",
                        "array",
                        "maxItems",
                        FormatLimits.OBJECTS,
                        "items",
                        node(
                                "anyOf",
                                Stream.of(Kind.values())
                                        .map(kind -> reference(FieldDescriptor.jsonName(kind)))
                                        .toList()));
            case RECORDS -> listOf(recordSchema(field.recordDescriptor(), node(), List.of()));
            case RECORD -> recordSchema(field.recordDescriptor(), node(), List.of());
        };
    }

    private static Map<String, Object> listOf(Object item) {
        return node("type", "array", "items", item);
    }

    private static Map<String, Object> pair(Object items) {
        return node("type", "array", "minItems", 2, "maxItems", 2, "items", items);
    }

    private static Map<String, Object> reference(String definition) {
        return node("$ref", "#/definitions/" + definition);
    }

    private static Map<String, Object> node(Object... keysAndValues) {
        Map<String, Object> node = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            node.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return node;
    }

    private static String print(Map<String, Object> schema) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            Separators separators =
                    Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
            out.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            print(schema, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void print(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Map<?, ?> members) {
            out.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                out.writeFieldName((String) member.getKey());
                print(member.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                print(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Double number) {
            out.writeNumber(JsonText.number(number));
        } else {
            out.writeObject(value);
        }
    }
}
