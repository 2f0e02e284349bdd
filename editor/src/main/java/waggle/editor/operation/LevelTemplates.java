package waggle.editor.operation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import waggle.levels.classic.ClassicBoard;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Goal;
import waggle.levels.model.Hive;
import waggle.levels.model.Level;

/** The levels that a user starts from. */
public final class LevelTemplates {
    public static final String UNTITLED = "Untitled";

    private LevelTemplates() {}

    public static Level blank(String name) {
        return Level.empty(name, 1200, 600, Hive.at(100, 300)).with("goal", Goal.of(20, false));
    }

    public static Level blank() {
        return blank(UNTITLED);
    }

    /** A blank level with the author, theme and physics of the one before it. */
    public static Level following(Level before, String name) {
        return blank(name)
                .with("author", before.author())
                .with("theme", before.theme())
                .with("physics", before.physics());
    }

    public static Level random() {
        return ClassicBoard.generate(ThreadLocalRandom.current().nextInt(1, 100_000));
    }

    /** A small level with a proof and most kinds of object. */
    public static Level example() {
        try (InputStream in = Objects.requireNonNull(LevelTemplates.class.getResourceAsStream("example.json"))) {
            return LevelReader.read(in.readAllBytes(), "example.json").orThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
