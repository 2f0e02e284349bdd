package waggle.levels.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProblemCodeTest {
    @Test
    void theManualListsEveryCodeAndNoOther() throws IOException {
        String manual = Files.readString(Path.of("../docs/command-line.md"));
        int start = manual.indexOf("## Problem codes");
        String section = manual.substring(start, manual.indexOf("\n## ", start));
        assertThat(Pattern.compile("(?m)^\\| `(.+?)` \\|")
                        .matcher(section)
                        .results()
                        .map(row -> row.group(1)))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(ProblemCode.values()).map(ProblemCode::id).toList());
    }

    @Test
    void theCodeIsInTheJsonButNotInTheText() {
        Problem problem = Problem.error(ProblemCode.EMPTY_FILE, "a.json", "m");
        assertThat(problem.toJson().toString()).endsWith("\"message\": \"m\", \"code\": \"empty-file\"}");
        assertThat(problem).hasToString("a.json:1:1: error: m");
    }
}
