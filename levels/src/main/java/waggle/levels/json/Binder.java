package waggle.levels.json;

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
import waggle.levels.model.Extras;
import waggle.levels.model.Field;
import waggle.levels.model.FieldType;
import waggle.levels.model.Form;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Limits;
import waggle.levels.model.Part;
import waggle.levels.model.Replay;
import waggle.levels.model.Sprite;

/** Fills a record from a JSON object, by its {@link Form}. It goes on past faults, to report them all in one run. */
final class Binder {
    static final String FORMAT = "format";
    static final String TYPE = "type";
    static final String SCHEMA = "$schema";

    private final Input input;
    private final JsonParser parser;
    private final Scalars scalars;
    private final Lists lists;
    private boolean inObject;

    Binder(Input input) {
        this.input = input;
        parser = input.parser;
        scalars = new Scalars(input);
        lists = new Lists(input, scalars);
    }

    static String repeated(String key) {
        return "the key " + PlainText.quote(key) + " is repeated";
    }

    /**
     * Reads the object that the parser has just opened.
     *
     * @param path where it stands in the file, as {@code goal.}; null inside a list, whose keys have no one place
     * @param ownKey a key that is not a field: {@code format}, {@code type} or nothing
     */
    Part part(Form form, @Nullable String path, String ownKey, Place start) throws IOException {
        List<Field> fields = form.fields();
        @Nullable Object[] values = form.fallbacks();
        // One more for the own key.
        boolean[] seen = new boolean[values.length + 1];
        Map<String, String> unknown = Map.of();
        Set<String> spelledOut = Set.of();
        while (input.hasNext()) {
            String key = parser.currentName();
            int index = indexOf(form, key, ownKey);
            if (index < 0 ? unknown.containsKey(key) : seen[index]) {
                input.error(input.place(), repeated(key));
            }
            if (index < 0) {
                unknown = unknown.isEmpty() ? new LinkedHashMap<>() : unknown;
                unknown.put(key, unknownValue(form, key));
                continue;
            }
            seen[index] = true;
            if (index == values.length) {
                ownValue(ownKey);
                continue;
            }
            Field field = fields.get(index);
            Object value = fieldValue(field, path);
            if (value != null) {
                values[index] = value;
                if (!field.required() && value.equals(field.fallback())) {
                    spelledOut = spelledOut.isEmpty() ? new HashSet<>() : spelledOut;
                    spelledOut.add(field.key());
                }
            }
        }
        for (int i = 0; i < values.length; i++) {
            if (!seen[i] && fields.get(i).required()) {
                input.error(start, PlainText.quote(fields.get(i).key()) + " is missing");
            }
            if (values[i] == null && fields.get(i).required()) {
                values[i] = standIn(fields.get(i));
            }
        }
        return form.create(
                values, unknown.isEmpty() && spelledOut.isEmpty() ? Extras.NONE : new Extras(unknown, spelledOut));
    }

    // Keeps a draft free of nulls where its record allows none.
    private static Object standIn(Field field) {
        return field.type() == FieldType.PART ? field.partForm().defaults() : "";
    }

    private static int indexOf(Form form, String key, String ownKey) {
        int index = form.indexOf(key);
        if (index < 0 && !ownKey.isEmpty() && key.equalsIgnoreCase(ownKey)) {
            return form.fields().size();
        }
        for (int i = 0; index < 0 && i < form.fields().size(); i++) {
            if (form.fields().get(i).key().equalsIgnoreCase(key)) {
                index = i;
            }
        }
        return index;
    }

    private String unknownValue(Form form, String key) throws IOException {
        input.countItem();
        if (!key.regionMatches(true, 0, "x-", 0, 2) && !key.equalsIgnoreCase(SCHEMA)) {
            List<String> known =
                    new ArrayList<>(form.fields().stream().map(Field::key).toList());
            if (parser.getParsingContext().getParent().inRoot()) {
                known.add(FORMAT);
            }
            input.warning(
                    input.place(),
                    "unknown key " + PlainText.quote(key) + "; the nearest known key is "
                            + PlainText.quote(Spelling.nearest(key, known)));
        }
        parser.nextToken();
        return UnknownValues.copy(input);
    }

    private void ownValue(String ownKey) throws IOException {
        boolean absent = parser.nextToken() == JsonToken.VALUE_NULL;
        Integer format = ownKey.equals(FORMAT) && !absent ? scalars.whole(FORMAT, 1, Integer.MAX_VALUE) : null;
        if (format != null && format > RecordWriter.FORMAT) {
            // Whatever else seems wrong may be right in that format.
            input.problems.clear();
            throw new Refusal(
                    input.place(),
                    "format " + format + " is newer than this Waggle, which reads format " + RecordWriter.FORMAT
                            + ". Update Waggle to open the file");
        }
        parser.skipChildren();
    }

    private @Nullable Object fieldValue(Field field, @Nullable String path) throws IOException {
        String key = field.key();
        if (path != null) {
            input.places.addKey(path + key, input.place());
        } else if (inObject && Places.isKept(field)) {
            input.places.addObjectKey(key, input.place());
        }
        if (parser.nextToken() == JsonToken.VALUE_NULL && !field.required()) {
            return null;
        }
        return switch (field.type()) {
            case NUMBER -> scalars.number(key, field.min(), field.max());
            case WHOLE -> scalars.whole(key, field.min(), field.max());
            case FLAG -> scalars.flag(key);
            case TEXT -> scalars.text(key);
            case COLOR -> scalars.color(key);
            case CHOICE -> scalars.choice(field);
            case ID, LINK -> scalars.name(key);
            case IMAGE, MUSIC -> field.required() ? requiredFile(key) : scalars.file(key);
            case SPRITE -> sprite(key);
            case TEXTS -> lists.of(key, () -> scalars.text(key));
            case POINTS -> lists.points(field);
            case STEERING -> lists.steering(key);
            case OBJECTS -> objects(key);
            case PARTS -> lists.of(key, () -> nested(field, null));
            case PART -> nested(field, path == null ? null : path + key + ".");
        };
    }

    private @Nullable Part nested(Field field, @Nullable String path) throws IOException {
        // A proof may be a replay file pasted in whole.
        String ownKey = field.valueClass() == Replay.class ? FORMAT : "";
        return input.opens(JsonToken.START_OBJECT, field.key(), "an object in { }")
                ? part(field.partForm(), path, ownKey, input.place())
                : null;
    }

    private @Nullable Object sprite(String key) throws IOException {
        Place place = input.place();
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            return part(Form.of(Sprite.Sheet.class), null, "", place);
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<String> files = lists.of(key, () -> requiredFile(key));
            return files == null || files.isEmpty() ? null : new Sprite.Frames(files);
        }
        String file = scalars.file(key);
        return file == null ? null : Sprite.of(file);
    }

    private @Nullable String requiredFile(String key) throws IOException {
        if (parser.getText().isEmpty()) {
            input.expected(key, "a file's name");
        }
        return scalars.file(key);
    }

    private @Nullable List<LevelObject> objects(String key) throws IOException {
        if (!input.opens(JsonToken.START_ARRAY, key, "a list")) {
            return null;
        }
        List<LevelObject> objects = new ArrayList<>();
        for (int count = 1; input.hasNext(); count++) {
            if (count > Limits.OBJECTS) {
                throw input.overLimit(Limits.OBJECTS, "objects");
            }
            if (!input.opens(JsonToken.START_OBJECT, key, "a list of objects in { }")) {
                continue;
            }
            Place start = input.place();
            Kind kind = Kinds.of(input, start);
            if (kind == null) {
                parser.skipChildren();
            } else {
                input.places.addObject(start);
                inObject = true;
                objects.add((LevelObject) part(kind.form(), null, TYPE, start));
                inObject = false;
            }
        }
        return List.copyOf(objects);
    }
}
