package waggle.levels.format;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** Copies a value that Waggle does not know as compact JSON, with its numbers exactly as they were typed. */
final class UnknownValues {
    private UnknownValues() {}

    static String copy(JsonInput input) throws IOException {
        StringBuilder out = new StringBuilder();
        copy(input, out);
        return out.toString();
    }

    // The parser's nesting limit bounds the recursion.
    private static void copy(JsonInput input, StringBuilder out) throws IOException {
        JsonParser parser = input.parser;
        switch (parser.currentToken()) {
            case START_ARRAY -> {
                out.append('[');
                for (String comma = ""; input.hasNext(); comma = ",") {
                    copy(input, out.append(comma));
                }
                out.append(']');
            }
            case START_OBJECT -> {
                Set<String> keys = new HashSet<>();
                out.append('{');
                while (input.hasNext()) {
                    input.countItem();
                    JsonText.string(parser.currentName(), out.append(keys.isEmpty() ? "" : ","));
                    if (!keys.add(parser.currentName())) {
                        input.error(
                                ProblemCode.DUPLICATE_KEY,
                                input.location(),
                                RecordBinder.duplicateKeyMessage(parser.currentName()));
                    }
                    parser.nextToken();
                    copy(input, out.append(':'));
                }
                out.append('}');
            }
            case VALUE_STRING -> JsonText.string(parser.getText(), out);
            default -> out.append(parser.getText());
        }
    }
}
