package waggle.levels.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FormatChoice;

/** Reads single values. Each method reports an invalid value and returns null for it. */
final class ScalarReader {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,100}(\\.\\d{0,100})?|\\.\\d{1,100})([eE][-+]?\\d{1,3})?");

    private final JsonInput input;
    private final JsonParser parser;

    ScalarReader(JsonInput input) {
        this.input = input;
        parser = input.parser;
    }

    @Nullable
    Double number(String key, double min, double max) throws IOException {
        JsonToken token = parser.currentToken();
        double value;
        if (token == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() < 10) {
            value = parser.getIntValue();
        } else if (token.isNumeric()) {
            value = Double.parseDouble(parser.getText());
        } else if (token == JsonToken.VALUE_STRING
                && NUMBER.matcher(parser.getText().strip()).matches()) {
            value = Double.parseDouble(parser.getText().strip());
        } else {
            input.reportExpected(ProblemCode.WRONG_VALUE_TYPE, key, "a number such as 12 or 0.5");
            return null;
        }
        if (value < min || value > max) {
            input.reportExpected(
                    ProblemCode.OUT_OF_RANGE, key, "from " + JsonText.number(min) + " to " + JsonText.number(max));
            return null;
        }
        return value + 0.0; // No negative zero, which would not equal the 0 that it is written as.
    }

    @Nullable
    Integer integer(String key, double min, double max) throws IOException {
        Double value = number(key, min, max);
        if (value != null && value != Math.rint(value)) {
            input.reportExpected(ProblemCode.WRONG_VALUE_TYPE, key, "a whole number");
            return null;
        }
        return value == null ? null : value.intValue();
    }

    @Nullable
    Boolean bool(String key) throws IOException {
        String word = parser.getText().strip();
        if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")) {
            return Boolean.valueOf(word);
        }
        input.reportExpected(ProblemCode.WRONG_VALUE_TYPE, key, "true or false");
        return null;
    }

    @Nullable
    String text(String key) throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_STRING
                || parser.currentToken().isNumeric()) {
            return parser.getText();
        }
        input.reportExpected(ProblemCode.WRONG_VALUE_TYPE, key, "text in quotes");
        return null;
    }

    /** An id or a file name. An empty one counts as absent. */
    @Nullable
    String name(String key) throws IOException {
        String text = text(key);
        return text == null || text.isEmpty() ? null : text;
    }

    @Nullable
    String file(String key) throws IOException {
        String name = name(key);
        return name == null ? null : name.replace('\\', '/');
    }

    @Nullable
    String color(String key) throws IOException {
        String color = ColorText.parse(parser.getText()).orElse(null);
        if (color == null) {
            input.reportExpected(
                    ProblemCode.INVALID_COLOR, key, "a colour such as \"#ffcc00\" or \"#ffcc0080\", or \"none\"");
        }
        return color;
    }

    @Nullable
    Enum<?> choice(FieldDescriptor field) throws IOException {
        String word = parser.getText().strip();
        for (Enum<?> choice : field.choices()) {
            if (choice.name().equalsIgnoreCase(word)) {
                int since = FormatChoice.firstFormatOf(choice);
                if (input.hasFormat(since)) {
                    return choice;
                }
                input.error(
                        ProblemCode.NEEDS_NEWER_FORMAT,
                        input.location(),
                        "unknown " + field.key() + " " + PlainText.quote(word) + FormatVersions.requirement(since));
                return null;
            }
        }
        input.reportExpected(
                ProblemCode.INVALID_CHOICE,
                field.key(),
                field.choices().stream()
                        .filter(choice -> input.hasFormat(FormatChoice.firstFormatOf(choice)))
                        .map(choice -> PlainText.quote(FieldDescriptor.jsonName(choice)))
                        .collect(Collectors.joining(" or ")));
        return null;
    }
}
