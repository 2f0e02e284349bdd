package waggle.levels.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import waggle.levels.model.FormatLimits;

/** Rewords Jackson's messages, which mention parser settings, for the author of the file. */
final class SyntaxErrors {
    private static final Pattern CHARACTER = Pattern.compile("code (\\d+)");
    private static final Pattern WORD = Pattern.compile("^Unrecognized token '([^']*)'");

    /** The quotation marks that word processors and other programming languages use. */
    private static final String OTHER_QUOTES = "'`“”„‘’«»";

    private SyntaxErrors() {}

    static Problem problem(JsonProcessingException error, JsonParser parser, String file) {
        SourceLocation location =
                SourceLocation.of(error.getLocation() == null ? parser.currentLocation() : error.getLocation());
        if (!(error instanceof StreamConstraintsException)) {
            return Problem.error(ProblemCode.INVALID_JSON, file, location, describe(error));
        }
        return parser.getParsingContext().getNestingDepth() > FormatLimits.NESTING
                ? Problem.error(
                        ProblemCode.NESTING_TOO_DEEP,
                        file,
                        location,
                        "nested more than " + FormatLimits.NESTING + " deep, which is the limit")
                : Problem.error(ProblemCode.TOKEN_TOO_LONG, file, location, "a key or a number is far too long");
    }

    // Jackson tells these errors apart only in its message, which it never translates. SyntaxErrorsTest pins each case.
    private static String describe(JsonProcessingException error) {
        String message = String.valueOf(error.getOriginalMessage());
        Matcher word = WORD.matcher(message);
        Matcher character = CHARACTER.matcher(message);
        if (error instanceof JsonEOFException || message.contains("end-of-input")) {
            return "the file ends too early: a closing quote or bracket is missing, or it was cut short";
        } else if (message.contains("Non-standard token")) {
            return "a number must be finite";
        } else if (word.find()) {
            return PlainText.quote(word.group(1)) + " is not a JSON value: text needs double quotes";
        } else if (message.contains("close marker")) {
            return "this bracket does not match the one that is open";
        } else if (message.contains("character escape")) {
            return "a backslash in text must be written twice; in a path, / works too";
        } else if (message.contains("Illegal unquoted character")) {
            return "a line break or tab inside text: a closing quote may be missing";
        } else if (message.contains("numeric value")) {
            return "not a JSON number: write it as in 12, -3 or 0.5";
        }
        if (!character.find()) {
            return "unexpected text" + hint(message);
        }
        int found = Integer.parseInt(character.group(1));
        boolean wrongQuote = OTHER_QUOTES.indexOf(found) >= 0 && message.contains("valid value");
        return "unexpected " + describeCharacter(found)
                + (wrongQuote ? ": text needs straight double quotes" : hint(message));
    }

    private static String describeCharacter(int character) {
        return character > ' ' && character < 0x7f
                ? "'" + (char) character + "'"
                : String.format(
                        Locale.ROOT,
                        "character U+%04X (%s)",
                        character,
                        String.valueOf(Character.getName(character)).toLowerCase(Locale.ROOT));
    }

    private static String hint(String message) {
        if (message.contains("comma")) {
            return ": a comma may be missing before it";
        } else if (message.contains("colon")) {
            return ": a colon must follow each key";
        }
        return message.contains("double-quote")
                ? ": a key in double quotes must come here"
                : ": a value must come here";
    }
}
