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
import waggle.levels.check.DesignChecks;
import waggle.levels.flight.FlightCode;
import waggle.levels.format.JsonText;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.RecordReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.RecordDescriptor;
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
        ParseResult<Level> level = LevelReader.parse(examples.get(0), "example");
        assertThat(DesignChecks.of(level)).isEmpty();
        assertThat(level.orThrow().proof()).isNotNull();
        assertThat(RecordWriter.text(level.orThrow())).isEqualTo(examples.get(0));
        assertThat(RecordReader.read(examples.get(1).getBytes(UTF_8), "example", Replay.class)
                        .problems())
                .isEmpty();
    }

    @Test
    void theExampleOfAFlightCodeIsThatOfTheExampleReplay() {
        String example = page.substring(page.indexOf("## Replays")).split("```(json)?", -1)[1];
        Replay replay = RecordReader.read(example.getBytes(UTF_8), "example", Replay.class)
                .orThrow();
        assertThat(page).contains("\n" + FlightCode.of(replay, "0123456789abcdef") + "\n");
    }

    @Test
    void everySpriteFormReads() {
        List<String> rows = page.substring(page.indexOf("| One image"), page.indexOf("\n## The flight"))
                .lines()
                .toList();
        assertThat(rows)
                .hasSize(5)
                .allSatisfy(row -> assertThat(SampleLevels.format2Board(
                                        "{'type': 'star', 'x': 9, 'y': 9, 'sprite': " + row.split("`", -1)[1] + "}")
                                .assets())
                        .isNotEmpty());
    }

    @Test
    void everyKindAndPartHasARowWithAllItsFieldsAndTheirDefaults() {
        for (Kind kind : Kind.values()) {
            assertDocumented(kind.type(), kind.descriptor());
        }
        for (String part : List.of("hive", "goal", "medals", "physics")) {
            assertDocumented(
                    part,
                    RecordDescriptor.of(Level.class).field(part).orElseThrow().recordDescriptor());
        }
    }

    private void assertDocumented(String name, RecordDescriptor descriptor) {
        List<String> fields = new ArrayList<>();
        for (FieldDescriptor field : descriptor.fields()) {
            Object fallback = field.defaultValue();
            String spelled = fallback instanceof Double number
                    ? JsonText.number(number)
                    : fallback instanceof Enum<?> choice ? FieldDescriptor.jsonName(choice) : String.valueOf(fallback);
            if (!Set.of("id", "group", "when", "sprite", "fill", "stroke", "lineWidth")
                    .contains(field.key())) {
                fields.add(
                        "`" + field.key() + "`" + (field.required() || fallback == null ? "" : " (" + spelled + ")"));
            }
        }
        assertThat(page).contains("| `" + name + "` | " + String.join(", ", fields));
    }
}
