package waggle.game.player.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.game.input.KeyBindings;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Launch;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;
import waggle.levels.model.SteeringChange;

/** These files are frozen: every later version must read them as this one does. */
class ProfileFormat1Test {
    @TempDir
    Path home;

    private final List<String> warnings = new ArrayList<>();

    private String install(String name) throws IOException {
        try (InputStream in = ProfileFormat1Test.class.getResourceAsStream("/format1/" + name)) {
            Files.copy(in, home.resolve(name));
        }
        return Files.readString(home.resolve(name));
    }

    @Test
    void progressReadsAsItWasWritten() throws IOException {
        String text = install("progress.json");

        PlayerProgress progress = SaveFile.progress(home, warnings::add).read();

        var flight = new Replay(
                Launch.of(43, -12.5, 0.217),
                List.of(new SteeringChange(120, 1), new SteeringChange(150, 0)),
                "22f45e9a2cd06642",
                180,
                JsonExtras.NONE);
        assertThat(progress.levels())
                .containsExactly(
                        BestResult.of("meadow", "levels/01-first-flight.json", Medal.SILVER, 180, flight),
                        new BestResult(":daily", "2030-01-31", 45, Medal.NONE, null, List.of(), JsonExtras.NONE),
                        new BestResult("сад", "levels/蜂 é.json", 900, Medal.GOLD, null, List.of(), JsonExtras.NONE));
        assertThat(RecordWriter.text(progress)).isEqualTo(text);
        assertThat(warnings).isEmpty();
    }

    @Test
    void settingsReadAsTheyWereWritten() throws IOException {
        String text = install("settings.json");

        GameSettings settings = SaveFile.settings(home, warnings::add).read();

        var keys =
                new KeyBindings("Z UP", "K", "Q LEFT", "L", "X", "BACK_SPACE", "O", "SHIFT", "B", "", JsonExtras.NONE);
        assertThat(settings)
                .isEqualTo(new GameSettings(
                        0.3, 0, true, true, 0.75, true, GameSettings.GhostMode.PROOF, keys, JsonExtras.NONE));
        assertThat(RecordWriter.text(settings)).isEqualTo(text);
        assertThat(warnings).isEmpty();
    }
}
