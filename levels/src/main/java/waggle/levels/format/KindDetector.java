package waggle.levels.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Kind;

/** Detects an object's kind before its fields are read, by looking ahead: {@code type} need not come first. */
final class KindDetector {
    private static final Map<String, Kind> BY_TYPE = new LinkedHashMap<>();

    static {
        for (Kind kind : Kind.values()) {
            BY_TYPE.putIfAbsent(kind.type().toLowerCase(Locale.ROOT), kind);
        }
    }

    private KindDetector() {}

    /** The kind of the object that the parser has just opened, or null after reporting why it has none. */
    static @Nullable Kind of(JsonInput input, SourceLocation start) throws IOException {
        // Nearly every object starts with its type, and creating a second parser for each would double the reading
        // time.
        Kind leading = BY_TYPE.get(input.leadingValue("\"type\"").toLowerCase(Locale.ROOT));
        return leading != null && leading != Kind.WASP && input.hasFormat(leading.since())
                ? leading
                : lookAhead(input, start);
    }

    private static @Nullable Kind lookAhead(JsonInput input, SourceLocation start) throws IOException {
        String type = null;
        SourceLocation typeLocation = start;
        Kind kind = null;
        boolean hasPath = false;
        boolean hasPosition = false;
        try (JsonParser lookahead = input.lookaheadParser()) {
            lookahead.nextToken();
            while ((kind == null || kind == Kind.WASP) && lookahead.nextToken() == JsonToken.FIELD_NAME) {
                String key = lookahead.currentName();
                boolean given = lookahead.nextToken() != JsonToken.VALUE_NULL;
                if (type == null && key.equalsIgnoreCase(RecordBinder.TYPE)) {
                    type = lookahead.getText();
                    kind = BY_TYPE.get(type.strip().toLowerCase(Locale.ROOT));
                    typeLocation = kind == null || !input.hasFormat(kind.since())
                            ? absoluteLocation(start, SourceLocation.of(lookahead.currentTokenLocation()))
                            : start;
                }
                hasPath |= given && key.equalsIgnoreCase("path");
                hasPosition |= given && (key.equalsIgnoreCase("x") || key.equalsIgnoreCase("y"));
                lookahead.skipChildren();
            }
        } catch (JsonProcessingException e) {
            return kind; // The main parser will report the same error, with its location in the file.
        }
        if (type == null) {
            input.error(ProblemCode.MISSING_TYPE, start, "this object has no \"type\"");
        } else if (kind == null) {
            List<String> types = BY_TYPE.values().stream()
                    .filter(known -> input.hasFormat(known.since()))
                    .map(Kind::type)
                    .toList();
            input.error(
                    ProblemCode.UNKNOWN_TYPE,
                    typeLocation,
                    "unknown type " + PlainText.quote(type) + "; the nearest known type is "
                            + PlainText.quote(SpellingSuggester.nearest(type, types)));
        } else if (!input.hasFormat(kind.since())) {
            input.error(
                    ProblemCode.NEEDS_NEWER_FORMAT,
                    typeLocation,
                    "unknown type " + PlainText.quote(type) + FormatVersions.requirement(kind.since()));
            return null;
        } else if (kind == Kind.WASP && hasPosition) {
            if (!hasPath) {
                return Kind.ROAMING_WASP;
            }
            input.error(ProblemCode.CONFLICTING_KEYS, start, "a wasp has either \"path\" or \"x\" and \"y\", not both");
        }
        return kind;
    }

    private static SourceLocation absoluteLocation(SourceLocation start, SourceLocation relative) {
        return relative.line() == 1
                ? new SourceLocation(start.line(), start.column() + relative.column() - 1)
                : new SourceLocation(start.line() + relative.line() - 1, relative.column());
    }
}
