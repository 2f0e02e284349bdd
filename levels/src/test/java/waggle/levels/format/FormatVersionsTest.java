package waggle.levels.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.SampleLevels;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.model.Theme;
import waggle.levels.model.Wall;

class FormatVersionsTest {
    private static final String CURVED_WALL =
            "{'type': 'wall', 'id': 'w', 'points': [[500, 0], [700, 300], [500, 600]], 'curve': true}";

    private static ParseResult<Level> parse(String before, String objects, String after) {
        return SampleLevels.parse(
                "{" + before + "'width': 1200, 'height': 600, 'hive': {'x': 80, 'y': 200}, 'objects': [" + objects + "]"
                        + after + "}");
    }

    private static Level format2(String objects) {
        return parse("'format': 2, ", objects, "").orThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "'format': 1, ", "'format': null, "})
    void inFormatOneANewKeyIsUnknownAndSurvivesASave(String format) {
        ParseResult<Level> parsed = parse(format, CURVED_WALL, "");
        assertThat(parsed.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo(ProblemCode.NEEDS_NEWER_FORMAT);
            assertThat(problem.message()).isEqualTo("unknown key \"curve\"; it needs \"format\": 2");
        });
        assertThat(((Wall) parsed.orThrow().objects().get(0)).curve()).isFalse();
        assertThat(RecordWriter.text(parsed.orThrow())).contains("\"format\": 1", "\"curve\": true");
    }

    @ParameterizedTest
    @ValueSource(strings = {", 'format': 2", ", 'Format': '2'", ", 'format': 2.0"})
    void theFormatMayComeLast(String format) {
        ParseResult<Level> parsed = parse("", CURVED_WALL, format);
        assertThat(parsed.problems()).isEmpty();
        assertThat(((Wall) parsed.orThrow().objects().get(0)).curve()).isTrue();
    }

    @Test
    void aLevelIsWrittenInTheOldestFormatThatHoldsIt() {
        assertThat(RecordWriter.text(format2(CURVED_WALL))).contains("\"format\": 2");
        assertThat(RecordWriter.text(format2(CURVED_WALL.replace("true", "false"))))
                .contains("\"format\": 1")
                .doesNotContain("curve");
        assertThat(RecordWriter.text(
                        format2("{'type': 'star', 'x': 1, 'y': 1, 'sprite': {'sheet': 'a.png', 'pixelated': true}}")))
                .contains("\"format\": 2");
    }

    @Test
    void anUnknownKeyGainsNoMeaningWhenItsLevelMovesToFormatTwo() {
        Level old = parse("", CURVED_WALL.replace("}", ", 'x-curve': 7}"), "").orThrow();
        Level grouped = old.withObjects(List.of(old.objects().get(0).with("group", "hedges")));
        ParseResult<Level> saved = LevelReader.parse(RecordWriter.text(grouped), "saved");
        assertThat(saved.problems()).isEmpty();
        assertThat(saved.orThrow().objects().get(0).extras().json())
                .isEqualTo(Map.of("x-x-curve", "true", "x-curve", "7"));
        assertThat(LevelFingerprint.of(saved.orThrow())).isEqualTo(LevelFingerprint.of(old));
    }

    @Test
    void onlyWhatChangesAFlightChangesTheFingerprint() {
        assertThat(LevelFingerprint.of(
                        format2("{'type': 'flower', 'x': 9, 'y': 9, 'species': 'daisy', 'group': 'bed'}")))
                .isEqualTo(LevelFingerprint.of(format2("{'type': 'flower', 'x': 9, 'y': 9}")));
        assertThat(Stream.of(CURVED_WALL, CURVED_WALL.replace("curve", "closed"), CURVED_WALL.replace("true", "false"))
                        .map(wall -> LevelFingerprint.of(format2(wall))))
                .doesNotHaveDuplicates();
    }

    @Test
    void onlyFilesThatHoldObjectsHaveASecondFormat() {
        assertThat(parse("'format': 99, ", "", "").errors())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("which reads format " + FormatVersions.NEWEST_LEVEL);
        byte[] replay = "{\"format\": 2, \"launch\": {\"angle\": 0, \"power\": 0}}".getBytes(StandardCharsets.UTF_8);
        assertThat(RecordReader.read(replay, "replay", Replay.class).errors())
                .extracting(Problem::code)
                .containsExactly(ProblemCode.NEWER_FORMAT);
    }

    @ParameterizedTest
    @CsvSource({"MEADOW,1", "AUTUMN,1", "TWILIGHT,1", "SEASIDE,2", "FROST,2"})
    void aThemeDecidesTheFormatAndLeavesTheFingerprint(Theme theme, int format) {
        Level plain = SampleLevels.board("");
        String text = RecordWriter.text(plain.with("theme", theme));
        Level read = LevelReader.parse(text, "themed").orThrow();

        assertThat(text).contains("\"format\": " + format);
        assertThat(read.theme()).isEqualTo(theme);
        assertThat(LevelFingerprint.of(read)).isEqualTo(LevelFingerprint.of(plain));
    }

    @Test
    void aMisspeltThemeIsOfferedOnlyThoseOfItsFormat() {
        assertThat(parse("'theme': 'snow', ", "", "").errors())
                .extracting(Problem::message)
                .containsExactly("\"theme\" must be \"meadow\" or \"autumn\" or \"twilight\", not \"snow\"");
        assertThat(parse("'theme': 'snow', ", "", ", 'format': 2")
                        .errors()
                        .get(0)
                        .message())
                .contains("\"frost\"");
    }
}
