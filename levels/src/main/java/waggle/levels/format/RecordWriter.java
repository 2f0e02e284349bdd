package waggle.levels.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import waggle.levels.io.AtomicFile;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.RecordDescriptor;
import waggle.levels.model.Sprite;
import waggle.levels.model.SteeringChange;

/**
 * Writes a {@link JsonRecord} in canonical form: keys in the record's order, one line for each key of the file and for
 * each item of its lists, and a default only where the source file stated it.
 */
public final class RecordWriter {
    /** The version of every stored format. */
    public static final int FORMAT = 1;

    private final StringBuilder out = new StringBuilder();
    private final boolean pretty;

    private RecordWriter(boolean pretty) {
        this.pretty = pretty;
    }

    public static String text(JsonRecord record) {
        return new RecordWriter(true).file(record) + "\n";
    }

    /** With no white space. */
    public static String minified(JsonRecord record) {
        return new RecordWriter(false).file(record);
    }

    /** Replaces a file atomically. Throws if the result would be too large to read back. */
    public static void save(JsonRecord record, Path file) throws IOException {
        byte[] bytes = text(record).getBytes(UTF_8);
        if (bytes.length > FormatLimits.FILE_BYTES) {
            throw new IOException("it would be larger than 16 MB, which is the limit");
        }
        AtomicFile.write(file, bytes);
    }

    private String file(JsonRecord record) {
        out.append('{');
        String schema = record.extras().json().get(RecordBinder.SCHEMA);
        if (schema != null) {
            key(RecordBinder.SCHEMA, true);
            unknown(schema);
        }
        key(RecordBinder.FORMAT, true);
        out.append(FORMAT);
        members(record, true);
        return out.append(pretty ? "\n}" : "}").toString();
    }

    private void members(JsonRecord record, boolean topLevel) {
        RecordDescriptor descriptor = record.descriptor();
        List<FieldDescriptor> fields = descriptor.fields();
        Set<String> explicitDefaults = record.extras().explicitDefaults();
        for (int i = 0; i < fields.size(); i++) {
            FieldDescriptor field = fields.get(i);
            Object value = descriptor.get(record, i);
            if (value != null
                    && (field.required()
                            || !value.equals(field.defaultValue())
                            || explicitDefaults.contains(field.key()))) {
                key(field.key(), topLevel);
                value(value, topLevel && pretty && field.type() != FieldType.STEERING);
            }
        }
        for (Map.Entry<String, String> extra : record.extras().json().entrySet()) {
            if (!topLevel || !extra.getKey().equals(RecordBinder.SCHEMA)) {
                key(extra.getKey(), topLevel);
                unknown(extra.getValue());
            }
        }
    }

    private void value(Object value, boolean itemPerLine) {
        if (value instanceof Double number) {
            out.append(JsonText.number(number));
        } else if (value instanceof String text) {
            JsonText.string(text, out);
        } else if (value instanceof JsonRecord record) {
            out.append('{');
            if (record instanceof LevelObject object) {
                key(RecordBinder.TYPE, false);
                JsonText.string(object.kind().type(), out);
            }
            members(record, false);
            out.append('}');
        } else if (value instanceof List<?> items) {
            list(items, itemPerLine && !items.isEmpty());
        } else if (value instanceof Point point) {
            list(List.of(point.x(), point.y()), false);
        } else if (value instanceof SteeringChange change) {
            list(List.of(change.tick(), change.direction()), false);
        } else if (value instanceof Sprite.FrameList frames) {
            value(frames.files().size() == 1 ? frames.files().get(0) : frames.files(), false);
        } else if (value instanceof Enum<?> choice) {
            JsonText.string(FieldDescriptor.jsonName(choice), out);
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

    private void key(String key, boolean topLevel) {
        separate(topLevel && pretty ? "\n  " : "");
        JsonText.string(key, out);
        out.append(pretty ? ": " : ":");
    }

    private void separate(String lineBreak) {
        char last = out.charAt(out.length() - 1);
        if (last != '{' && last != '[') {
            out.append(pretty && lineBreak.isEmpty() ? ", " : ",");
        }
        out.append(lineBreak);
    }

    private void unknown(String compact) {
        if (pretty) {
            JsonText.appendSpaced(compact, out);
        } else {
            out.append(compact);
        }
    }
}
