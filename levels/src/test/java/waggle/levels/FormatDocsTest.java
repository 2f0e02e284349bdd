package waggle.levels;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import waggle.levels.check.LevelChecks;
import waggle.levels.json.JsonText;
import waggle.levels.json.LevelReader;
import waggle.levels.json.Parsed;
import waggle.levels.json.RecordReader;
import waggle.levels.json.RecordWriter;
import waggle.levels.model.Field;
import waggle.levels.model.Form;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

/** Keeps docs/level-format.md true. */
class FormatDocsTest {

    private final String page = Files.readString(Path.of("../docs/level-format.md"));

    FormatDocsTest() throws IOException {}

    @Test
    void theExamplesAreAProvenFormattedLevelAndAReplay() {
        List<String> examples = Pattern.compile("```json\n(.*?)```", Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
        Parsed<Level> level = LevelReader.parse(examples.get(0), "example");
        assertThat(LevelChecks.of(level)).isEmpty();
        assertThat(level.orThrow().proof()).isNotNull();
        assertThat(RecordWriter.text(level.orThrow())).isEqualTo(examples.get(0));
        assertThat(RecordReader.read(examples.get(1).getBytes(UTF_8), "example", Replay.class)
                        .problems())
                .isEmpty();
    }

    @Test
    void everySpriteFormReads() {
        List<String> rows = page.substring(page.indexOf("| One image"), page.indexOf("\n## The flight"))
                .lines()
                .toList();
        assertThat(rows)
                .hasSize(3)
                .allSatisfy(row -> assertThat(Samples.board(
                                        "{'type': 'star', 'x': 9, 'y': 9, 'sprite': " + row.split("`", -1)[1] + "}")
                                .assets())
                        .isNotEmpty());
    }

    @Test
    void everyKindAndPartHasARowWithAllItsFieldsAndTheirDefaults() {
        for (Kind kind : Kind.values()) {
            assertDocumented(kind.type(), kind.form());
        }
        for (String part : List.of("hive", "goal", "medals", "physics")) {
            assertDocumented(
                    part, Form.of(Level.class).field(part).orElseThrow().partForm());
        }
    }

    private void assertDocumented(String name, Form form) {
        List<String> fields = new ArrayList<>();
        for (Field field : form.fields()) {
            Object fallback = field.fallback();
            String spelled = fallback instanceof Double number
                    ? JsonText.number(number)
                    : fallback instanceof Enum<?> choice ? Field.spelling(choice) : String.valueOf(fallback);
            if (!Set.of("id", "sprite", "fill", "stroke", "lineWidth").contains(field.key())) {
                fields.add(
                        "`" + field.key() + "`" + (field.required() || fallback == null ? "" : " (" + spelled + ")"));
            }
        }
        assertThat(page).contains("| `" + name + "` | " + String.join(", ", fields));
    }
}
