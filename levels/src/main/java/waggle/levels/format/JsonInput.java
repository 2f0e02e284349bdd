package waggle.levels.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import waggle.levels.model.FormatLimits;

/** A file's tokens as they are read, with the problems found so far. No tree is built, so memory stays small. */
final class JsonInput {
    static final int MAX_PROBLEMS = 100_000;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(FormatLimits.NESTING)
                    .build())
            .build();

    final JsonParser parser;
    final List<Problem> problems = new ArrayList<>();
    final SourceMap sourceMap = new SourceMap();

    private final SourceText text;
    private final String file;
    private int items;
    private int format;

    JsonInput(SourceText text, String file) throws IOException {
        this.text = text;
        this.file = file;
        parser = JSON.createParser(text.chars, text.start, text.end - text.start);
    }

    /** A second parser that starts at the current token, to look ahead. */
    JsonParser lookaheadParser() throws IOException {
        int offset = offset();
        return JSON.createParser(text.chars, offset, text.end - offset);
    }

    /** The string value of the current object's first key, if that is {@code quotedKey}; otherwise "". */
    String leadingValue(String quotedKey) {
        return text.leadingValue(offset(), quotedKey);
    }

    // Jackson counts offsets from the start of the text that it was given.
    private int offset() {
        return text.start + (int) parser.currentTokenLocation().getCharOffset();
    }

    /** Whether the file's format is {@code since} or newer. */
    boolean hasFormat(int since) {
        if (since > FormatVersions.FIRST && format == 0) {
            format = findFormat();
        }
        return since <= Math.max(FormatVersions.FIRST, format);
    }

    // This uses a second parser, because the "format" key may come last in the file.
    private int findFormat() {
        try (JsonParser scanner = JSON.createParser(text.chars, text.start, text.end - text.start)) {
            scanner.nextToken();
            for (String key = scanner.nextFieldName(); key != null; key = scanner.nextFieldName()) {
                scanner.nextToken();
                if (key.equalsIgnoreCase(RecordBinder.FORMAT)) {
                    return Math.max(FormatVersions.FIRST, (int) scanner.getValueAsDouble());
                }
                scanner.skipChildren();
            }
        } catch (IOException e) {
            // The main parser will report the syntax error. Assuming the newest format avoids false reports that a key
            // is too new.
            return FormatVersions.NEWEST_LEVEL;
        }
        return FormatVersions.FIRST;
    }

    SourceLocation location() {
        return SourceLocation.of(parser.currentTokenLocation());
    }

    /** Moves to the next item of a list or key of an object, and returns false at its end. */
    boolean hasNext() throws IOException {
        JsonToken token = parser.nextToken();
        return token != null && !token.isStructEnd();
    }

    void error(ProblemCode code, SourceLocation location, String message) throws FatalParseException {
        add(Problem.error(code, file, location, message));
    }

    void warning(ProblemCode code, SourceLocation location, String message) throws FatalParseException {
        add(Problem.warning(code, file, location, message));
    }

    /** Reports that the current value is not what a key needs, and skips it. */
    void reportExpected(ProblemCode code, String key, String description) throws IOException {
        JsonToken token = parser.currentToken();
        String found = token == JsonToken.START_ARRAY
                ? "a list"
                : token == JsonToken.START_OBJECT
                        ? "an object"
                        : token == JsonToken.VALUE_STRING ? PlainText.quote(parser.getText()) : parser.getText();
        error(code, location(), PlainText.quote(key) + " must be " + description + ", not " + found);
        parser.skipChildren();
    }

    /** Whether the current token is {@code start}. If not, reports the value and skips it. */
    boolean expectStart(JsonToken start, String key, String description) throws IOException {
        if (parser.currentToken() == start) {
            return true;
        }
        reportExpected(ProblemCode.WRONG_VALUE_TYPE, key, description);
        return false;
    }

    /** Counts a list item or unknown key against the limit that bounds memory use. */
    void countItem() throws FatalParseException {
        if (++items > FormatLimits.ITEMS) {
            throw limitExceeded(ProblemCode.TOO_MANY_ITEMS, FormatLimits.ITEMS, "points, list items and unknown keys");
        }
    }

    FatalParseException limitExceeded(ProblemCode code, int limit, String what) {
        return new FatalParseException(
                code, location(), String.format(Locale.ROOT, "more than %,d %s, which is the limit", limit, what));
    }

    private void add(Problem problem) throws FatalParseException {
        if (problems.size() < MAX_PROBLEMS) {
            problems.add(problem);
        } else if (problem.isError()) {
            throw new FatalParseException(
                    ProblemCode.TOO_MANY_PROBLEMS,
                    new SourceLocation(problem.line(), problem.column()),
                    problem.message() + " (too many problems to go on)");
        }
    }
}
