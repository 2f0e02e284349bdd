package waggle.levels;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FormatChoice;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.RecordDescriptor;
import waggle.levels.model.Sprite;

/** Files that users stored in format 2 open whole, and fly as they did. The fixtures are frozen: never edit them. */
class LevelFormat2Test {
    private static final Path FIXTURES = Path.of("src/test/resources/format2");

    private static FrozenLevel level(String name) {
        return new FrozenLevel(FIXTURES.resolve("pack/" + name + ".json"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"drawing", "rules"})
    void aLevelOpensWholeAndFliesAsItDid(String name) throws IOException {
        level(name).assertOpensWholeAndSavesUnchanged();
        level(name).assertReplayMatches(FIXTURES.resolve(name + "-replay.json"));
        level(name).assertFlightsEndAsPinned(FIXTURES.resolve(name + "-flights.txt"));
    }

    @Test
    void theLevelsUseEveryKindKeyAndChoiceOfFormatTwo() {
        String text = RecordWriter.minified(level("drawing").read())
                + RecordWriter.minified(level("rules").read());
        List<String> expected = new ArrayList<>();
        addNewKeys(RecordDescriptor.of(Level.class), false, expected);
        addNewKeys(RecordDescriptor.of(Sprite.SpriteSheet.class), false, expected);
        for (Kind kind : Kind.values()) {
            if (kind.since() == 2) {
                expected.add("\"type\":\"" + kind.type() + "\"");
            }
            addNewKeys(kind.descriptor(), kind.since() == 2, expected);
        }

        assertThat(expected).contains("\"breaksAt\":", "\"theme\":\"frost\"", "\"mode\":\"timer\"");
        assertThat(text).contains(expected);
    }

    private static void addNewKeys(RecordDescriptor descriptor, boolean allNew, List<String> texts) {
        for (FieldDescriptor field : descriptor.fields()) {
            boolean newKey = allNew || field.since() == 2;
            String key = "\"" + field.key() + "\":";
            if (newKey) {
                texts.add(key);
            }
            field.choices().stream()
                    .filter(choice -> !choice.equals(field.defaultValue()))
                    .filter(choice -> newKey || FormatChoice.firstFormatOf(choice) == 2)
                    .forEach(choice -> texts.add(key + "\"" + FieldDescriptor.jsonName(choice) + "\""));
        }
    }
}
