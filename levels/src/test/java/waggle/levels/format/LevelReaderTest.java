package waggle.levels.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;

class LevelReaderTest {
    private static final String LEVEL = """
            {
              "format": 1,
              "name": "Пчела 蜂",
              "width": 1200,
              "height": 600,
              "hive": {"x": 80, "y": 300},
              "objects": [
                {"type": "flower", "id": "rose", "x": 400.5, "y": 300, "sprite": "../art/rose.png"},
                {"type": "wasp", "id": "guard", "path": [[900, 100], [900, 500]], "route": "loop"},
                {"type": "wormhole", "id": "west", "x": 550, "y": 300, "to": "east"},
                {"type": "wormhole", "id": "east", "x": 750, "y": 150}
              ]
            }
            """;

    private static ParseResult<Level> read(String text) {
        return LevelReader.parse(text, "level.json");
    }

    static Stream<byte[]> equivalentFiles() {
        Stream<byte[]> encodings = Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")
                .map(Charset::forName)
                .flatMap(charset -> Stream.of(LEVEL.getBytes(charset), ((char) 0xfeff + LEVEL).getBytes(charset)));
        return Stream.concat(
                encodings,
                Stream.of(
                                LEVEL.replace("\n", "\r\n"),
                                LEVEL.replace("\n", " // a \"note\"\n").replace("\"x\"", "/* left */ \"x\""),
                                LEVEL.replace("150}", "150,},").replace("500]]", "500,],]"),
                                LEVEL.replace("\"type\": \"wasp\"", "\"TYPE\": \"Wasp\"")
                                        .replace("hive", "Hive")
                                        .replace("path", "PATH")
                                        .replace("loop", "LOOP"),
                                LEVEL.replace("400.5", "\" 400.5\"")
                                        .replace("900", "\"9e2\"")
                                        .replace(": 1,", ": \"1\","),
                                LEVEL.replace("../art/", "..\\\\art\\\\"),
                                LEVEL.replace("\"type\": \"wasp\", ", "")
                                        .replace("\"loop\"", "\"loop\", \"type\": \"wasp\""),
                                LEVEL.replace("\"format\": 1,", "\"music\": null,"))
                        .map(text -> text.getBytes(UTF_8)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("equivalentFiles")
    void readsTheSameHoweverItWasSaved(byte[] bytes) {
        ParseResult<Level> parsed = LevelReader.read(bytes, "level.json");
        assertThat(parsed.problems()).isEmpty();
        assertThat(RecordWriter.text(parsed.orThrow())).isEqualTo(LEVEL);
    }

    static Stream<Arguments> invalidEdits() {
        return Stream.of(
                arguments(
                        ProblemCode.DUPLICATE_KEY,
                        "\"height\": 600",
                        "\"height\": 600, \"HEIGHT\": 700",
                        "5:18: error: the key \"HEIGHT\" is repeated"),
                arguments(
                        ProblemCode.DUPLICATE_KEY,
                        "\"height\": 600",
                        "\"height\": 600, \"x-a\": {\"b\": 1, \"b\": 2}",
                        "5:34: error: the key \"b\" is repeated"),
                arguments(
                        ProblemCode.DUPLICATE_ID,
                        "\"guard\"",
                        "\"rose\"",
                        "9:22: error: the id \"rose\" is repeated; it is first used on line 8"),
                arguments(
                        ProblemCode.INVALID_LINK,
                        "\"to\": \"east\"",
                        "\"to\": \"north\"",
                        "10:60: error: wormhole \"west\" leads to \"north\", but no object"),
                arguments(ProblemCode.INVALID_LINK, "\"to\": \"east\"", "\"to\": \"rose\"", "which is not a wormhole"),
                arguments(
                        ProblemCode.NEWER_FORMAT,
                        "\"format\": 1",
                        "\"width\": 1, \"format\": 99",
                        "format 99 is newer"),
                arguments(
                        ProblemCode.UNKNOWN_TYPE,
                        "\"flower\"",
                        "\"flowr\"",
                        "8:14: error: unknown type \"flowr\"; the nearest known type is \"flower\""),
                arguments(
                        ProblemCode.MISSING_TYPE,
                        "\"type\": \"flower\", ",
                        "",
                        "8:5: error: this object has no \"type\""),
                arguments(
                        ProblemCode.MERGE_CONFLICT,
                        "  \"height\": 600,",
                        "<<<<<<< ours\n\"height\": 600,\n=======\n>>>>>>> theirs",
                        "5:1: error: merge-conflict"),
                arguments(ProblemCode.MISSING_KEY, "  \"height\": 600,", "", "1:1: error: \"height\" is missing"),
                arguments(
                        ProblemCode.OUT_OF_RANGE,
                        "1200",
                        "32769",
                        "4:12: error: \"width\" must be from 200 to 32768, not 32769"),
                arguments(ProblemCode.WRONG_VALUE_TYPE, "400.5", "\"400,5\"", "8:43: error: \"x\" must be a number"),
                arguments(ProblemCode.OUT_OF_RANGE, "400.5", "1e999", "\"x\" must be from"),
                arguments(ProblemCode.INVALID_JSON, "400.5", "NaN", "a number must be finite"),
                arguments(ProblemCode.MARKDOWN_FENCE, "{\n", "```json\n{\n", "Markdown code block"),
                arguments(ProblemCode.WRONG_VALUE_TYPE, "400.5", "null", "\"x\" must be a number"),
                arguments(ProblemCode.INVALID_PAIR, "[900, 500]", "[900]", "must be two numbers"),
                arguments(
                        ProblemCode.CONFLICTING_KEYS,
                        "\"route\"",
                        "\"x\": 1, \"x-y\"",
                        "either \"path\" or \"x\" and \"y\""),
                arguments(ProblemCode.INVALID_CHOICE, "\"loop\"", "\"ring\"", "must be \"shuttle\" or \"loop\""),
                arguments(
                        ProblemCode.INVALID_JSON,
                        "1200,",
                        "1200",
                        "5:3: error: unexpected '\"': a comma may be missing"),
                arguments(
                        ProblemCode.INVALID_JSON, "../art/", "..\\art\\", "a backslash in text must be written twice"),
                arguments(ProblemCode.INVALID_JSON, "  ]\n}", "", "the file ends too early"),
                arguments(ProblemCode.TRAILING_TEXT, "  ]\n}", "]}{}", "more text follows"),
                arguments(
                        ProblemCode.BEE_TOO_LARGE,
                        "600,",
                        "600, \"physics\": {\"beeRadius\": 300},",
                        "for the bee to fit"),
                arguments(
                        ProblemCode.INVALID_STEERING,
                        "600,",
                        "600, \"proof\": {\"launch\": {\"angle\": 0, \"power\": 1}, \"steer\": [[9, 1], [3, 0]]},",
                        "ticks must rise"));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource("invalidEdits")
    void rejectsWithTheLocationCauseAndCode(ProblemCode code, String original, String replacement, String message) {
        ParseResult<Level> parsed = read(LEVEL.replace(original, replacement));
        assertThat(parsed.value()).isEmpty();
        assertThat(parsed.errors()).extracting(Problem::code).containsExactly(code);
        assertThat(parsed.errors())
                .hasSize(1)
                .first()
                .asString()
                .startsWith("level.json:")
                .contains(message);
    }

    @Test
    void rejectsALegacyCodePageOnItsLine() {
        byte[] bytes = LEVEL.replace("Пчела 蜂", "Café").getBytes(StandardCharsets.ISO_8859_1);
        assertThat(LevelReader.read(bytes, "l").errors())
                .singleElement()
                .asString()
                .startsWith("l:3:15:")
                .contains("code page");
    }

    @Test
    void reportsEveryErrorInOneRun() {
        String text = LEVEL.replace("1200", "5")
                .replace("\"flower\"", "\"tree\"")
                .replace("loop", "ring")
                .replace("\"to\": \"east\"", "\"to\": \"x\"");
        assertThat(read(text).errors()).extracting(Problem::line).containsExactly(4, 8, 9, 10);
    }

    @Test
    void warnsOfAnUnknownKeyButNotOfAnXKey() {
        ParseResult<Level> parsed = read(LEVEL.replace("\"x\": 400.5", "\"raduis\": 3, \"x-mine\": 1, \"x\": 400.5"));
        assertThat(parsed.value()).isPresent();
        assertThat(parsed.problems())
                .singleElement()
                .asString()
                .isEqualTo("level.json:8:38: warning: unknown key \"raduis\"; the nearest known key is \"radius\"");
    }

    @Test
    void generatesANameAndUniqueIds() {
        Level level = LevelReader.parse(
                        LEVEL.replace("\"name\": \"Пчела 蜂\",", "")
                                .replace("\"id\": \"rose\",", "")
                                .replace("guard", "flower-1"),
                        "worlds/first steps.json")
                .orThrow();
        assertThat(level.name()).isEqualTo("first steps");
        assertThat(level.objects()).extracting(LevelObject::id).startsWith("flower-2", "flower-1");
    }

    @Test
    void detectsCommentsButNotSlashesInText() {
        assertThat(read(LEVEL).hasComments()).isFalse();
        assertThat(read(LEVEL + "// the end").hasComments()).isTrue();
        assertThat(read("/* the start */" + LEVEL).hasComments()).isTrue();
        assertThat(read("{\"x-site\": \"https://a/*\"," + LEVEL.strip().substring(1))
                        .hasComments())
                .isFalse();
    }

    @Test
    void aFileTruncatedAnywhereIsRejectedWithoutThrowing() {
        byte[] bytes = LEVEL.strip().getBytes(UTF_8);
        for (int length = 0; length < bytes.length; length++) {
            assertThat(LevelReader.read(Arrays.copyOf(bytes, length), "l").errors())
                    .isNotEmpty();
        }
    }

    @Test
    void eachLimitHoldsExactly() {
        String flower = "{\"type\": \"flower\", \"x\": 1, \"y\": 1},";
        assertLimit(
                n -> LEVEL.replace("\"objects\": [", "\"objects\": [" + flower.repeat(n - 4)),
                FormatLimits.OBJECTS,
                "50,000 objects");
        assertLimit(
                n -> LEVEL.replace("\"format\": 1", "\"x-deep\": " + "[".repeat(n - 1) + "]".repeat(n - 1)),
                FormatLimits.NESTING,
                "64 deep");
        assertLimit(n -> LEVEL + " ".repeat(n - LEVEL.getBytes(UTF_8).length), FormatLimits.FILE_BYTES, "16 MB");
        assertLimit(n -> LEVEL.replace("[900, 100], ", "[1,1],".repeat(n - 1)), FormatLimits.ITEMS, "500,000 points");
    }

    private static void assertLimit(Function<Integer, String> text, int limit, String message) {
        assertThat(read(text.apply(limit)).problems()).isEmpty();
        assertThat(read(text.apply(limit + 1)).errors())
                .singleElement()
                .asString()
                .contains(message);
    }
}
