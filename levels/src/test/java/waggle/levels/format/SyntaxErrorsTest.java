package waggle.levels.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import waggle.levels.model.FormatLimits;

/** Fails if a new version of Jackson rewords a message that {@link SyntaxErrors} matches. */
class SyntaxErrorsTest {
    static Stream<Arguments> syntaxErrors() {
        return Stream.of(
                arguments("[1", "the file ends too early"),
                arguments("[1,", "the file ends too early"),
                arguments("NaN}", "a number must be finite"),
                arguments("rose}", "\"rose\" is not a JSON value"),
                arguments("[1}", "this bracket does not match"),
                arguments("\"a\\q\"}", "a backslash in text must be written twice"),
                arguments("\"a\nb\"}", "a line break or tab inside text"),
                arguments("012}", "not a JSON number"),
                arguments("1 \"b\": 2}", "unexpected '\"': a comma may be missing"),
                arguments("{\"b\" 2}}", "unexpected '2': a colon must follow"),
                arguments("{b: 2}}", "unexpected 'b': a key in double quotes"),
                arguments("{\u201cb\u201d: 2}}", "unexpected character U+201C (left double quotation mark): a key"),
                arguments(
                        "\u201cb\u201d}",
                        "unexpected character U+201C (left double quotation mark): text needs straight"),
                arguments("'b'}", "unexpected ''': text needs straight double quotes"),
                arguments("\u22125}", "unexpected character U+2212 (minus sign): a value must come here"),
                arguments("}", "unexpected '}': a value must come here"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("syntaxErrors")
    void rewordsEachOfJacksonsMessages(String value, String message) {
        Problem error = errorIn(value);
        assertThat(error.code()).isEqualTo(ProblemCode.INVALID_JSON);
        assertThat(error.message()).startsWith(message);
    }

    @Test
    void tellsDeepNestingFromALongNumberAtTheDeepestLevelAllowed() {
        String deepest = "[".repeat(FormatLimits.NESTING - 1);
        assertThat(errorIn(deepest + "[").code()).isEqualTo(ProblemCode.NESTING_TOO_DEEP);
        assertThat(errorIn(deepest + "{").code()).isEqualTo(ProblemCode.NESTING_TOO_DEEP);
        assertThat(errorIn(deepest + "1".repeat(2000) + "]").code()).isEqualTo(ProblemCode.TOKEN_TOO_LONG);
    }

    private static Problem errorIn(String value) {
        List<Problem> errors =
                LevelReader.parse("{\"x-a\": " + value, "level.json").errors();
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }
}
