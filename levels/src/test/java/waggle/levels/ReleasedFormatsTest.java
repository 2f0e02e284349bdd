package waggle.levels;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import waggle.levels.format.FormatVersions;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.levels.model.FormatChoice;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.RecordDescriptor;
import waggle.levels.model.Sprite;

/** Keeps a new kind, key or choice out of the level formats that have been released, and their defaults as they are. */
class ReleasedFormatsTest {
    private static final int NEWEST_RELEASED = 2;

    /** Each line is the format that brought a kind, a key or a choice, and its name. A key's default follows. */
    private static final Path RELEASED = Path.of("src/test/resources/released-formats.txt");

    private record Feature(int since, String name) {}

    private final Set<Feature> features = new LinkedHashSet<>();

    ReleasedFormatsTest() {
        addKeys("level", RecordDescriptor.of(Level.class), 1);
        addKeys("sheet", RecordDescriptor.of(Sprite.SpriteSheet.class), 1);
        for (Kind kind : Kind.values()) {
            features.add(new Feature(kind.since(), FieldDescriptor.jsonName(kind)));
            addKeys(FieldDescriptor.jsonName(kind), kind.descriptor(), kind.since());
        }
    }

    private void addKeys(String owner, RecordDescriptor descriptor, int ownerSince) {
        for (FieldDescriptor field : descriptor.fields()) {
            int since = Math.max(ownerSince, field.since());
            String name = owner + "." + field.key();
            if (field.type() == FieldType.RECORD || field.type() == FieldType.RECORDS) {
                features.add(new Feature(since, name));
                addKeys(name, field.recordDescriptor(), since);
            } else {
                features.add(
                        new Feature(since, name + " (" + (field.required() ? "required" : field.defaultValue()) + ")"));
            }
            field.choices()
                    .forEach(choice -> features.add(new Feature(
                            Math.max(since, FormatChoice.firstFormatOf(choice)),
                            name + "=" + FieldDescriptor.jsonName(choice))));
        }
    }

    @Test
    void theReleasedFormatsHaveExactlyWhatTheyWereReleasedWith() throws IOException {
        List<String> current = features.stream()
                .filter(feature -> feature.since <= NEWEST_RELEASED)
                .map(feature -> feature.since + " " + feature.name)
                .toList();

        assertThat(current)
                .as(
                        "A released format never changes. Give a new kind, key or choice a 'since' of %d.",
                        NEWEST_RELEASED + 1)
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(RELEASED));
    }

    @Test
    void theReaderAcceptsTheNewestFormatThatAnythingNeeds() {
        assertThat(FormatVersions.NEWEST_LEVEL)
                .as("FormatVersions.NEWEST_LEVEL")
                .isEqualTo(features.stream().mapToInt(Feature::since).max().orElseThrow());
    }
}
