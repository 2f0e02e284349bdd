package waggle.editor.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1200/3+10|410",
                "(1 + 2) * -3|-9",
                "10-2-3|5",
                "100/3|33.33",
                "1,5×2|3",
                "2*(3+(4-1))|12",
                "-0.125|-0.125",
                "1e3|1000"
            })
    void evaluatesArithmetic(String text, double value) {
        assertThat(NumberText.parse(text)).hasValue(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "1+",
                "(1",
                "1)",
                "1/0",
                "1/(1/0)",
                "2(3)",
                "1 000",
                "1.000,5",
                "--1",
                "NaN",
                "1e99*1e99*1e99*1e99"
            })
    void refusesAnythingElse(String text) {
        assertThat(NumberText.parse(text)).isEmpty();
    }

    @Test
    void refusesEndlessParentheses() {
        assertThat(NumberText.parse("(".repeat(100_000))).isEmpty();
    }
}
