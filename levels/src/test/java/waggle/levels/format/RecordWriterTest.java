package waggle.levels.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.levels.SampleLevels;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;

class RecordWriterTest {
    @Property(seed = "1", tries = 100)
    void writingThenReadingChangesNothing(@ForAll long seed, @ForAll String name) {
        Random random = new Random(seed);
        Level level = SampleLevels.random(random).with("name", "n" + name).withProof(SampleLevels.randomFlight(random));
        assertThat(LevelReader.parse(RecordWriter.text(level), "l").orThrow()).isEqualTo(level);
        assertThat(LevelReader.parse(RecordWriter.minified(level), "l").orThrow())
                .isEqualTo(level);
    }

    @Test
    void aFormattedFileKeepsEveryByte() {
        String text = """
                {
                  "$schema": "../level.schema.json",
                  "format": 1,
                  "name": "a \\\\ \\"b\\"\\n🐝 \\ud800 \\u001b",
                  "width": 1200,
                  "height": 600,
                  "goal": {"score": 20, "hive": false},
                  "hive": {"x": 0.2, "y": 0.35},
                  "objects": [
                    {"type": "flower", "id": "a", "x": 123456.789, "y": 0.00001, "radius": 32, "sprite": ["a.png", "b.png"]},
                    {"type": "wasp", "id": "b", "x": 1, "y": 2, "sprite": {"sheet": "w.png", "columns": 4}, "x-note": {"a": [1]}}
                  ],
                  "x-note": {"a": [1, 1.50, "b, c: \\"d\\""], "e": null},
                  "mood": 12345678901234567890123
                }
                """;
        assertThat(RecordWriter.text(LevelReader.parse(text, "l").orThrow())).isEqualTo(text);
    }

    @Test
    void movingOneObjectChangesOneLine() {
        Level level = SampleLevels.random(new Random(1));
        List<LevelObject> objects = new ArrayList<>(level.objects());
        objects.set(7, objects.get(7).moved(1, 0));
        List<String> after = new ArrayList<>(
                RecordWriter.text(level.withObjects(objects)).lines().toList());
        after.removeAll(RecordWriter.text(level).lines().toList());
        assertThat(after).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"2.0, 2", "-0.0, 0", "0.001, 0.001", "1e-4, 0.0001", "12345678.5, 12345678.5", "2e23, 2.0E23"})
    void numbersAreShortest(double value, String text) {
        assertThat(JsonText.number(value)).isEqualTo(text);
    }
}
