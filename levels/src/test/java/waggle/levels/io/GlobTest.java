package waggle.levels.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "*.json a.json true",
                "*.json b/a.json false",
                "**/*.json a.json true",
                "**/*.json b/c/a.json true",
                "a/**/b/*.json a/b/x/b/c.json true",
                "a/** a/b/c true",
                "a/** a false",
                "a\\?.json a/蜂.json true",
                "?.json 🐝.json true",
                "[a-c]1 b1 true",
                "[!a-c]1 b1 false",
                "{a,b{c,d}}.json bd.json true",
                "{a,b{c,d}}.json b.json false",
                "./a.json a.json true",
                "A.json a.json false"
            })
    void matchesAsShellsDo(String pattern, String path, boolean expected) {
        assertThat(Glob.parse(pattern).matches(path)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "../a,leave",
        "/a,relative",
        "C:\\a,relative",
        "a[b,never closed",
        "a[/]b,never closed",
        "a{b,never closed",
        "!,empty"
    })
    void aMalformedPatternIsRejectedWithItsCause(String pattern, String cause) {
        assertThatThrownBy(() -> Glob.parse(pattern)).hasMessageContaining(cause);
    }

    @Test
    void pathologicalPatternsDoNotTakeExponentialTime() {
        assertThat(Glob.parse("*a".repeat(200) + "b").matches("a".repeat(250))).isFalse();
        assertThat(Glob.parse("**/a/".repeat(100) + "b").matches("a/".repeat(200) + "c"))
                .isFalse();
        assertThatThrownBy(() -> Glob.parse("{a,b}".repeat(40))).hasMessageContaining("choices");
    }

    @ParameterizedTest
    @ValueSource(strings = {"!a.json", "a[1]/b*{c,d}?.json", "plain.json"})
    void aQuotedPathMatchesItself(String path) {
        Glob glob = Glob.parse(Glob.quote(path));
        assertThat(glob.excludes()).isFalse();
        assertThat(glob.matches(path)).isTrue();
    }

    @Test
    void numbersInNamesAreOrderedByValue() {
        List<String> sorted =
                List.of("01.json", "1.json", "2.json", "10.json", "99999999999999999999", "a2/b", "a10/a");
        List<String> shuffled = new ArrayList<>(sorted);
        Collections.reverse(shuffled);
        shuffled.sort(FileNames::compareNatural);
        assertThat(shuffled).isEqualTo(sorted);
    }
}
