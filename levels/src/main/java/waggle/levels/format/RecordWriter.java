package waggle.levels.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.levels.model.FormatChoice;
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
    private final StringBuilder out = new StringBuilder();
    private final boolean pretty;
    private final int format;
    private int neededFormat = FormatVersions.FIRST;

    private RecordWriter(boolean pretty, int format) {
        this.pretty = pretty;
        this.format = format;
    }

    /**
     * Writes in the oldest format that can hold the record, so that as many versions of Waggle as possible can read it.
     */
    private static String write(JsonRecord record, boolean pretty) {
        var writer = new RecordWriter(pretty, FormatVersions.FIRST);
        String text = writer.file(record);
        return writer.neededFormat == writer.format ? text : new RecordWriter(pretty, writer.neededFormat).file(record);
    }

    public static String text(JsonRecord record) {
        return write(record, true) + "\n";
    }

    /** Returns the record's JSON with no white space. */
    public static String minified(JsonRecord record) {
        return write(record, false);
    }

    /** Replaces a file atomically. Throws if the result would be too large to read back. */
    public static void save(JsonRecord record, Path file, Ownership ownership) throws IOException {
        byte[] bytes = text(record).getBytes(UTF_8);
        if (bytes.length > FormatLimits.FILE_BYTES) {
            throw new IOException("it would be larger than 16 MB, which is the limit");
        }
        SafeFiles.write(file, ownership, bytes);
    }

    private String file(JsonRecord record) {
        out.append('{');
        String schema = record.extras().json().get(SchemaReference.KEY);
        if (schema != null) {
            key(SchemaReference.KEY, true);
            unknown(schema);
        }
        key(RecordBinder.FORMAT, true);
        out.append(format);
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
                            || !field.isDefault(value)
                            || (explicitDefaults.contains(field.key()) && field.since() <= format))) {
                neededFormat = Math.max(neededFormat, field.since());
                fieldKey(field.key(), topLevel);
                value(value, topLevel && pretty && field.type() != FieldType.STEERING);
            }
        }
        if (!record.extras().json().isEmpty()) {
            unknownMembers(record, topLevel);
        }
    }

    private void unknownMembers(JsonRecord record, boolean topLevel) {
        for (Map.Entry<String, String> extra : record.extras().json().entrySet()) {
            if (!topLevel || !extra.getKey().equals(SchemaReference.KEY)) {
                key(unknownKey(record, extra.getKey()), topLevel);
                unknown(extra.getValue());
            }
        }
    }

    /**
     * Returns the name under which to write an unknown key. If the written format has a field of that name, the key
     * gets the prefix "x-", so that it does not gain a meaning.
     */
    private String unknownKey(JsonRecord record, String key) {
        String written = key;
        if (record.descriptor().fields().stream()
                .filter(field -> field.lenient() || (format > FormatVersions.FIRST && field.since() <= format))
                .anyMatch(field -> field.key().equalsIgnoreCase(key))) {
            do {
                written = "x-" + written;
            } while (record.extras().json().containsKey(written));
        }
        return written;
    }

    private void value(Object value, boolean itemPerLine) {
        if (value instanceof Double number) {
            JsonText.number(number, out);
        } else if (value instanceof String text) {
            JsonText.string(text, out);
        } else if (value instanceof JsonRecord record) {
            out.append('{');
            if (record instanceof LevelObject object) {
                neededFormat = Math.max(neededFormat, object.kind().since());
                fieldKey(RecordBinder.TYPE, false);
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
            neededFormat = Math.max(neededFormat, FormatChoice.firstFormatOf(choice));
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

    /** Writes a key that Waggle defines. Such a key needs no escaping. */
    private void fieldKey(String key, boolean topLevel) {
        separate(topLevel && pretty ? "\n  " : "");
        out.append('"').append(key).append(pretty ? "\": " : "\":");
    }

    private void separate(String lineBreak) {
        char last = out.charAt(out.length() - 1);
        if (last != '{' && last != '[') {
            out.append(pretty && lineBreak.isEmpty() ? ", " : ",");
        }
        if (pretty) {
            out.append(lineBreak);
        }
    }

    private void unknown(String compact) {
        if (pretty) {
            JsonText.appendSpaced(compact, out);
        } else {
            out.append(compact);
        }
    }
}
