package waggle.levels.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import waggle.levels.model.Field;
import waggle.levels.model.FieldType;
import waggle.levels.model.Form;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Limits;
import waggle.levels.model.Part;
import waggle.levels.model.Point;
import waggle.levels.model.Sprite;
import waggle.levels.model.Steer;
import waggle.levels.storage.AtomicFile;

/**
 * Writes any described record in one fixed form: keys in the record's order, one line for each key of the file and for
 * each item of its lists, and a default only where the file that it came from spelled it out.
 */
public final class RecordWriter {
    /** The version of every stored format. */
    public static final int FORMAT = 1;

    private final StringBuilder out = new StringBuilder();
    private final boolean spaced;

    private RecordWriter(boolean spaced) {
        this.spaced = spaced;
    }

    public static String text(Part part) {
        return new RecordWriter(true).file(part) + "\n";
    }

    /** With no white space. */
    public static String minified(Part part) {
        return new RecordWriter(false).file(part);
    }

    /** Replaces a file atomically. One that would be too large to read again is refused. */
    public static void save(Part part, Path file) throws IOException {
        byte[] bytes = text(part).getBytes(UTF_8);
        if (bytes.length > Limits.FILE_BYTES) {
            throw new IOException("it would be larger than 16 MB, which is the limit");
        }
        AtomicFile.write(file, bytes);
    }

    private String file(Part part) {
        out.append('{');
        String schema = part.extras().json().get(Binder.SCHEMA);
        if (schema != null) {
            key(Binder.SCHEMA, true);
            unknown(schema);
        }
        key(Binder.FORMAT, true);
        out.append(FORMAT);
        members(part, true);
        return out.append(spaced ? "\n}" : "}").toString();
    }

    private void members(Part part, boolean top) {
        Form form = part.form();
        List<Field> fields = form.fields();
        Set<String> spelledOut = part.extras().spelledOut();
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            Object value = form.get(part, i);
            if (value != null
                    && (field.required() || !value.equals(field.fallback()) || spelledOut.contains(field.key()))) {
                key(field.key(), top);
                value(value, top && spaced && field.type() != FieldType.STEERING);
            }
        }
        for (Map.Entry<String, String> extra : part.extras().json().entrySet()) {
            if (!top || !extra.getKey().equals(Binder.SCHEMA)) {
                key(extra.getKey(), top);
                unknown(extra.getValue());
            }
        }
    }

    private void value(Object value, boolean itemPerLine) {
        if (value instanceof Double number) {
            out.append(JsonText.number(number));
        } else if (value instanceof String text) {
            JsonText.string(text, out);
        } else if (value instanceof Part part) {
            out.append('{');
            if (part instanceof LevelObject object) {
                key(Binder.TYPE, false);
                JsonText.string(object.kind().type(), out);
            }
            members(part, false);
            out.append('}');
        } else if (value instanceof List<?> items) {
            list(items, itemPerLine && !items.isEmpty());
        } else if (value instanceof Point point) {
            list(List.of(point.x(), point.y()), false);
        } else if (value instanceof Steer steer) {
            list(List.of(steer.tick(), steer.direction()), false);
        } else if (value instanceof Sprite.Frames frames) {
            value(frames.files().size() == 1 ? frames.files().get(0) : frames.files(), false);
        } else if (value instanceof Enum<?> choice) {
            JsonText.string(Field.spelling(choice), out);
        } else {
            out.append(value);
        }
    }

    private void list(List<?> items, boolean itemPerLine) {
        out.append('[');
        for (Object item : items) {
            separate(itemPerLine ? "\n    " : "");
            value(item, false);
        }
        out.append(itemPerLine ? "\n  ]" : "]");
    }

    private void key(String key, boolean top) {
        separate(top && spaced ? "\n  " : "");
        JsonText.string(key, out);
        out.append(spaced ? ": " : ":");
    }

    private void separate(String lineBreak) {
        char last = out.charAt(out.length() - 1);
        if (last != '{' && last != '[') {
            out.append(spaced && lineBreak.isEmpty() ? ", " : ",");
        }
        out.append(lineBreak);
    }

    private void unknown(String compact) {
        if (spaced) {
            JsonText.spaced(compact, out);
        } else {
            out.append(compact);
        }
    }
}
