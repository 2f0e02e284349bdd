package waggle.levels.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.RecordDescriptor;
import waggle.levels.model.Replay;
import waggle.levels.model.Sprite;

/**
 * Fills a record from a JSON object, as its {@link RecordDescriptor} describes. It continues after an error, so that
 * one run reports all errors.
 */
final class RecordBinder {
    static final String FORMAT = "format";
    static final String TYPE = "type";

    private final JsonInput input;
    private final JsonParser parser;
    private final ScalarReader scalars;
    private final ListReader lists;
    private boolean inObject;

    RecordBinder(JsonInput input) {
        this.input = input;
        parser = input.parser;
        scalars = new ScalarReader(input);
        lists = new ListReader(input, scalars);
    }

    static String duplicateKeyMessage(String key) {
        return "the key " + PlainText.quote(key) + " is repeated";
    }

    /**
     * Reads the object that the parser has just opened.
     *
     * @param path the object's key path, such as {@code goal.}; null inside a list, where keys have no unique path
     * @param reservedKey a key that is not a field: {@code format}, {@code type} or nothing
     */
    JsonRecord bind(RecordDescriptor descriptor, @Nullable String path, String reservedKey, SourceLocation start)
            throws IOException {
        List<FieldDescriptor> fields = descriptor.fields();
        @Nullable Object[] values = descriptor.defaultValues();
        // The last element is for the reserved key.
        boolean[] seen = new boolean[values.length + 1];
        Map<String, String> unknown = Map.of();
        Set<String> explicitDefaults = Set.of();
        while (input.hasNext()) {
            String key = parser.currentName();
            int known = indexOf(descriptor, key, reservedKey);
            int since = known >= 0 && known < values.length ? fields.get(known).since() : FormatVersions.FIRST;
            int index = input.hasFormat(since) ? known : -1;
            if (index < 0 ? unknown.containsKey(key) : seen[index]) {
                input.error(ProblemCode.DUPLICATE_KEY, input.location(), duplicateKeyMessage(key));
            }
            if (index < 0) {
                unknown = unknown.isEmpty() ? new LinkedHashMap<>() : unknown;
                unknown.put(key, unknownValue(descriptor, key, since));
                continue;
            }
            seen[index] = true;
            if (index == values.length) {
                readReservedValue(descriptor, reservedKey);
                continue;
            }
            FieldDescriptor field = fields.get(index);
            startValue(field, path);
            if (field.lenient() && !hasTypeOf(field)) {
                input.warning(
                        ProblemCode.UNKNOWN_KEY,
                        input.location(),
                        PlainText.quote(key) + " is passed over, as it is not "
                                + (field.type() == FieldType.BOOLEAN ? "true or false" : "a text"));
                unknown = unknown.isEmpty() ? new LinkedHashMap<>() : unknown;
                unknown.put(key, UnknownValues.copy(input));
                continue;
            }
            Object value = fieldValue(field, path);
            if (value != null) {
                values[index] = value;
                if (!field.required() && field.isDefault(value)) {
                    explicitDefaults = explicitDefaults.isEmpty() ? new HashSet<>() : explicitDefaults;
                    explicitDefaults.add(field.key());
                }
            } else if (field.required()) {
                input.sourceMap.markInvalid(path, field.key());
            }
        }
        for (int i = 0; i < values.length; i++) {
            if (!seen[i] && fields.get(i).required()) {
                input.error(
                        ProblemCode.MISSING_KEY,
                        start,
                        PlainText.quote(fields.get(i).key()) + " is missing");
                input.sourceMap.markInvalid(path, fields.get(i).key());
            }
            if (values[i] == null && fields.get(i).required()) {
                values[i] = placeholder(fields.get(i));
            }
        }
        return descriptor.create(
                values,
                unknown.isEmpty() && explicitDefaults.isEmpty()
                        ? JsonExtras.NONE
                        : new JsonExtras(unknown, explicitDefaults));
    }

    // A placeholder keeps null out of a draft's fields that are not nullable.
    private static Object placeholder(FieldDescriptor field) {
        return field.type() == FieldType.RECORD ? field.recordDescriptor().defaults() : "";
    }

    private static int indexOf(RecordDescriptor descriptor, String key, String reservedKey) {
        int index = descriptor.indexOf(key);
        if (index < 0 && !reservedKey.isEmpty() && key.equalsIgnoreCase(reservedKey)) {
            return descriptor.fields().size();
        }
        for (int i = 0; index < 0 && i < descriptor.fields().size(); i++) {
            if (descriptor.fields().get(i).key().equalsIgnoreCase(key)) {
                index = i;
            }
        }
        return index;
    }

    private String unknownValue(RecordDescriptor descriptor, String key, int since) throws IOException {
        input.countItem();
        if (since > FormatVersions.FIRST) {
            input.warning(
                    ProblemCode.NEEDS_NEWER_FORMAT,
                    input.location(),
                    "unknown key " + PlainText.quote(key) + FormatVersions.requirement(since));
        } else if (!key.regionMatches(true, 0, "x-", 0, 2) && !key.equalsIgnoreCase(SchemaReference.KEY)) {
            List<String> known = new ArrayList<>(descriptor.fields().stream()
                    .filter(field -> input.hasFormat(field.since()))
                    .map(FieldDescriptor::key)
                    .toList());
            if (parser.getParsingContext().getParent().inRoot()) {
                known.add(FORMAT);
            }
            input.warning(
                    ProblemCode.UNKNOWN_KEY,
                    input.location(),
                    "unknown key " + PlainText.quote(key) + "; the nearest known key is "
                            + PlainText.quote(SpellingSuggester.nearest(key, known)));
        }
        parser.nextToken();
        return UnknownValues.copy(input);
    }

    private void readReservedValue(RecordDescriptor descriptor, String reservedKey) throws IOException {
        boolean absent = parser.nextToken() == JsonToken.VALUE_NULL;
        Integer format = reservedKey.equals(FORMAT) && !absent ? scalars.integer(FORMAT, 1, Integer.MAX_VALUE) : null;
        if (format != null && format > FormatVersions.newest(descriptor)) {
            // The problems found so far may not apply to the newer format.
            input.problems.clear();
            throw new FatalParseException(
                    ProblemCode.NEWER_FORMAT,
                    input.location(),
                    "format " + format + " is newer than this Waggle, which reads format "
                            + FormatVersions.newest(descriptor) + ". Update Waggle to open the file");
        }
        parser.skipChildren();
    }

    private void startValue(FieldDescriptor field, @Nullable String path) throws IOException {
        String key = field.key();
        if (path != null) {
            input.sourceMap.addKey(path + key, input.location());
        } else if (inObject && SourceMap.tracksLocation(field)) {
            input.sourceMap.addObjectKey(key, input.location());
        }
        parser.nextToken();
    }

    private boolean hasTypeOf(FieldDescriptor field) {
        JsonToken token = parser.currentToken();
        return token == JsonToken.VALUE_NULL
                || (field.type() == FieldType.BOOLEAN ? token.isBoolean() : token == JsonToken.VALUE_STRING);
    }

    private @Nullable Object fieldValue(FieldDescriptor field, @Nullable String path) throws IOException {
        String key = field.key();
        if (parser.currentToken() == JsonToken.VALUE_NULL && !field.required()) {
            return null;
        }
        return switch (field.type()) {
            case NUMBER -> scalars.number(key, field.min(), field.max());
            case INTEGER -> scalars.integer(key, field.min(), field.max());
            case BOOLEAN -> scalars.bool(key);
            case TEXT, SIGNAL, CONDITION -> scalars.text(key);
            case COLOR -> scalars.color(key);
            case CHOICE -> scalars.choice(field);
            case ID, LINK -> scalars.name(key);
            case IMAGE, MUSIC -> field.required() ? requiredFile(key) : scalars.file(key);
            case SPRITE -> sprite(key);
            case TEXTS -> lists.of(key, () -> scalars.text(key));
            case POINTS -> lists.points(field);
            case STEERING -> lists.steering(key);
            case OBJECTS -> objects(key);
            case RECORDS -> lists.of(key, () -> nested(field, null));
            case RECORD -> nested(field, path == null ? null : path + key + ".");
        };
    }

    private @Nullable JsonRecord nested(FieldDescriptor field, @Nullable String path) throws IOException {
        // A proof may be a replay file pasted in whole.
        String reservedKey = field.valueClass() == Replay.class ? FORMAT : "";
        return input.expectStart(JsonToken.START_OBJECT, field.key(), "an object in { }")
                ? bind(field.recordDescriptor(), path, reservedKey, input.location())
                : null;
    }

    private @Nullable Object sprite(String key) throws IOException {
        SourceLocation location = input.location();
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            return bind(RecordDescriptor.of(Sprite.SpriteSheet.class), null, "", location);
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<String> files = lists.of(key, () -> requiredFile(key));
            return files == null || files.isEmpty() ? null : new Sprite.FrameList(files);
        }
        String file = scalars.file(key);
        return file == null ? null : Sprite.of(file);
    }

    private @Nullable String requiredFile(String key) throws IOException {
        if (parser.getText().isEmpty()) {
            input.reportExpected(ProblemCode.EMPTY_FILE_NAME, key, "a file's name");
        }
        return scalars.file(key);
    }

    private @Nullable List<LevelObject> objects(String key) throws IOException {
        if (!input.expectStart(JsonToken.START_ARRAY, key, "a list")) {
            return null;
        }
        List<LevelObject> objects = new ArrayList<>();
        for (int count = 1; input.hasNext(); count++) {
            if (count > FormatLimits.OBJECTS) {
                throw input.limitExceeded(ProblemCode.TOO_MANY_OBJECTS, FormatLimits.OBJECTS, "objects");
            }
            if (!input.expectStart(JsonToken.START_OBJECT, key, "a list of objects in { }")) {
                continue;
            }
            SourceLocation start = input.location();
            Kind kind = KindDetector.of(input, start);
            if (kind == null) {
                parser.skipChildren();
            } else {
                input.sourceMap.addObject(start);
                inObject = true;
                objects.add((LevelObject) bind(kind.descriptor(), null, TYPE, start));
                inObject = false;
            }
        }
        return List.copyOf(objects);
    }
}
