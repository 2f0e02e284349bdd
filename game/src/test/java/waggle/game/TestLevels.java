package waggle.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Level;
import waggle.levels.play.Attempt;
import waggle.tooling.pack.build.PackOptions;
import waggle.tooling.pack.build.Packer;

/** Small levels whose flights are over in a moment. */
public final class TestLevels {
    /** Any launch to the right takes the flower and lands. */
    public static final String EASY = """
            {"name": "Easy", "width": 1200, "height": 600, "hive": {"x": 80, "y": 300},
             "goal": {"score": 5}, "medals": {"silver": 8, "gold": 10},
             "physics": {"launchMin": 400, "launchMax": 420, "friction": 900},
             "objects": [{"type": "flower", "x": 180, "y": 300, "radius": 50}],
             "proof": {"launch": {"angle": 0, "power": 0.5}}}""";

    /** Any launch to the right ends in the wasp. */
    public static final String DEADLY = """
            {"name": "Deadly", "width": 1200, "height": 600, "hive": {"x": 80, "y": 300},
             "objects": [{"type": "wasp", "path": [[260, 300]], "radius": 80, "damage": 5000}]}""";

    /** The bee flies on and on, over a board far larger than the window. */
    public static final String ENDLESS = """
            {"name": "Endless", "width": 9000, "height": 5000, "hive": {"x": 400, "y": 2500},
             "physics": {"friction": 0, "timeLimit": 600},
             "objects": [{"type": "flower", "x": 500, "y": 2300}, {"type": "flower", "x": 8000, "y": 200},
                         {"type": "wasp", "path": [[8000, 100], [8500, 100]]}]}""";

    /** To the right of the hive: a timer of 2 s, and then its gate. The bee keeps a speed of 300 px/s. */
    public static final String TIMED_GATE = corridor("""
            {"type": "switch", "id": "key", "x": 250, "y": 300, "signal": "a", "mode": "timer", "seconds": 2},
            {"type": "wall", "id": "gate", "points": [[500, 200], [500, 400]], "when": "!a"}""");

    /** To the right of the hive: three poppies and a daisy. */
    public static final String CHAIN = corridor("""
            {"type": "flower", "x": 300, "y": 300, "species": "poppy"},
            {"type": "flower", "x": 600, "y": 300, "species": "poppy"},
            {"type": "flower", "x": 900, "y": 300, "species": "poppy"},
            {"type": "flower", "x": 1200, "y": 300, "species": "daisy"}""");

    /** A wall to the right of the hive that breaks from half power on. */
    public static final String BRITTLE_WALL = corridor("""
            {"type": "wall", "id": "wall", "points": [[500, 200], [500, 400]], "breaksAt": 450}""");

    private TestLevels() {}

    /** A long level with chains and no friction, where launches go from 300 to 600 px/s. */
    public static String corridor(String objects) {
        return """
                {"format": 2, "name": "Corridor", "width": 9000, "height": 600, "hive": {"x": 80, "y": 300},
                 "chain": 5, "physics": {"launchMin": 300, "launchMax": 600, "friction": 0}, "objects": [%s]}""".formatted(objects);
    }

    /** An attempt at a level, whose player never steers. */
    public static Attempt attempt(String json) {
        return new Attempt(LevelCompiler.compile(parse(json)), (x, y) -> OptionalDouble.empty());
    }

    public static Level parse(String json) {
        return LevelReader.parse(json, "test.json").orThrow();
    }

    /** Makes a pack folder whose levels are levels/1.json, levels/2.json and so on. */
    public static Path folder(Path parent, String id, String version, String... levels) throws IOException {
        Path folder = Files.createDirectories(parent.resolve(id + "-" + version).resolve("levels"))
                .getParent();
        Files.writeString(
                folder.resolve("pack.json"),
                "{\"id\": \"%s\", \"version\": \"%s\", \"levels\": [\"levels/*.json\"]}".formatted(id, version));
        for (int i = 0; i < levels.length; i++) {
            Files.writeString(folder.resolve("levels/" + (i + 1) + ".json"), levels[i]);
        }
        return folder;
    }

    public static Path built(Path parent, String id, String version, String... levels) throws IOException {
        Path folder = folder(parent, id, version, levels);
        assertThat(Packer.of(folder, PackOptions.DEFAULT).build().ok()).isTrue();
        return folder.resolve("dist/" + id + "-" + version + ".beepack");
    }
}
