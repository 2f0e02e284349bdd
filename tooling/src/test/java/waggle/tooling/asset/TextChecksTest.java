package waggle.tooling.asset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.model.Hive;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;

class TextChecksTest {
    private static final Level LEVEL = Level.empty("A", 600, 400, Hive.at(80, 200));

    @Test
    void namesEachEmojiOnceInEveryKindThatHasText() {
        List<LevelObject> objects = Arrays.stream(Kind.values())
                .map(kind -> kind.create(kind.name(), 300, 200))
                .filter(object -> object.descriptor().field("text").isPresent())
                .map(object -> object.with("text", "A 🐝⭐🐝 é"))
                .toList();

        assertThat(messages(LEVEL.withObjects(objects)))
                .isNotEmpty()
                .hasSameSizeAs(objects)
                .allMatch(message -> message.contains("has \"🐝\" (U+1F41D), \"⭐\" (U+2B50), which"));
    }

    @Test
    void coversTheNameAndTheHint() {
        assertThat(messages(LEVEL.with("name", "Bee 🐝").with("hint", "Find \ue000")))
                .satisfiesExactly(
                        name -> assertThat(name).contains("name", "U+1F41D"),
                        hint -> assertThat(hint).contains("hint", "U+E000"));
    }

    @Test
    void acceptsAccentsAndPunctuation() {
        assertThat(messages(LEVEL.with("hint", "“Żółw” – café…\n©"))).isEmpty();
    }

    private static List<String> messages(Level level) {
        return LevelChecks.of(level).stream()
                .filter(problem -> problem.code() == ProblemCode.UNDRAWABLE_CHARACTER)
                .map(Problem::message)
                .toList();
    }
}
