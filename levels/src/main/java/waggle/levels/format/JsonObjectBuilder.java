package waggle.levels.format;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Builds one line of JSON, for a command's output. */
public final class JsonObjectBuilder {
    private final StringBuilder members = new StringBuilder();

    /**
     * Adds a member. Its value is null, a string, number, boolean or {@code JsonObjectBuilder}, or a collection of
     * these.
     */
    public JsonObjectBuilder put(String key, @Nullable Object value) {
        members.append(members.isEmpty() ? "" : ", ");
        JsonText.string(key, members);
        members.append(": ");
        append(value);
        return this;
    }

    private void append(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            String separator = "";
            members.append('[');
            for (Object item : items) {
                members.append(separator);
                append(item);
                separator = ", ";
            }
            members.append(']');
        } else if (value instanceof Double number) {
            members.append(JsonText.number(number));
        } else if (value == null
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof JsonObjectBuilder) {
            members.append(value);
        } else {
            JsonText.string(value.toString(), members);
        }
    }

    @Override
    public String toString() {
        return "{" + members + "}";
    }
}
