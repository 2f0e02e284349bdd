package waggle.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Level;
import waggle.tooling.pack.PackOptions;
import waggle.tooling.pack.Packer;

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

    private TestLevels() {}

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
