package waggle.levels.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.SampleLevels;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.model.Theme;

class JsonSchemaTest {
    private static Set<?> violations(String schema, String json) {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(schema)
                .validate(json, InputFormat.JSON);
    }

    @Test
    void theStoredSchemasAreThoseOfTheModel() {
        assertThat(Path.of("schemas/level.schema.json"))
                .as("run: waggle schema level")
                .content(UTF_8)
                .isEqualTo(JsonSchema.level());
        assertThat(Path.of("schemas/replay.schema.json"))
                .as("run: waggle schema replay")
                .content(UTF_8)
                .isEqualTo(JsonSchema.replay());
    }

    @Property(seed = "1", tries = 5)
    void writtenFilesMatchTheSchema(@ForAll long seed) {
        Random random = new Random(seed);
        Replay replay = SampleLevels.randomFlight(random);
        assertThat(violations(
                        JsonSchema.level(),
                        RecordWriter.text(SampleLevels.random(random).withProof(replay))))
                .isEmpty();
        assertThat(violations(JsonSchema.replay(), RecordWriter.text(replay))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"SWITCH", "TRACK", "POND", "SIGN", "PROP"})
    void theReaderAndTheSchemaRefuseANewKindInFormatOne(Kind kind) {
        assertNeedsFormatTwo(
                SampleLevels.board("").withObjects(List.of(kind.create("new", 500, 500))),
                "unknown type \"" + kind.type() + "\"");
    }

    @ParameterizedTest
    @EnumSource(names = {"SEASIDE", "FROST"})
    void theReaderAndTheSchemaRefuseANewThemeInFormatOne(Theme theme) {
        assertNeedsFormatTwo(
                SampleLevels.board("").with("theme", theme),
                "unknown theme \"" + FieldDescriptor.jsonName(theme) + "\"");
    }

    private static void assertNeedsFormatTwo(Level newer, String cause) {
        String level = RecordWriter.text(newer);
        assertThat(LevelReader.parse(level, "new").errors()).isEmpty();
        assertThat(violations(JsonSchema.level(), level)).isEmpty();

        for (String format : List.of("\"format\": 1,", "")) {
            String old = level.replace("\"format\": 2,", format);
            assertThat(LevelReader.parse(old, "old").errors()).singleElement().satisfies(problem -> {
                assertThat(problem.code()).isEqualTo(ProblemCode.NEEDS_NEWER_FORMAT);
                assertThat(problem.message()).isEqualTo(cause + "; it needs \"format\": 2");
            });
            assertThat(violations(JsonSchema.level(), old)).isNotEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"type\": \"tree\"",
                "\"type\": \"flower\", \"radius\": 1",
                "\"type\": \"flower\", \"raduis\": 9"
            })
    void whatTheReaderReportsViolatesTheSchema(String flower) {
        String level = RecordWriter.text(SampleLevels.board("{'type': 'flower', 'x': 1, 'y': 1}"));
        assertThat(violations(JsonSchema.level(), level.replace("\"type\": \"flower\"", flower)))
                .isNotEmpty();
    }
}
