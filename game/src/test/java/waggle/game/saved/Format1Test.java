package waggle.game.saved;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.levels.json.RecordWriter;
import waggle.levels.model.Extras;
import waggle.levels.model.Launch;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;
import waggle.levels.model.Steer;

/** These files are frozen: every later version must read them as this one does. */
class Format1Test {
    @TempDir
    Path home;

    private final List<String> warnings = new ArrayList<>();

    private String install(String name) throws IOException {
        try (InputStream in = Format1Test.class.getResourceAsStream("/format1/" + name)) {
            Files.copy(in, home.resolve(name));
        }
        return Files.readString(home.resolve(name));
    }

    @Test
    void progressReadsAsItWasWritten() throws IOException {
        String text = install("progress.json");

        Progress progress = SavedFile.progress(home, warnings::add).read();

        var flight = new Replay(
                Launch.of(43, -12.5, 0.217),
                List.of(new Steer(120, 1), new Steer(150, 0)),
                "22f45e9a2cd06642",
                180,
                Extras.NONE);
        assertThat(progress.levels())
                .containsExactly(
                        Best.of("meadow", "levels/01-first-flight.json", Medal.SILVER, 180, flight),
                        new Best(":daily", "2030-01-31", 45, Medal.NONE, null, Extras.NONE),
                        new Best("сад", "levels/蜂 é.json", 900, Medal.GOLD, null, Extras.NONE));
        assertThat(RecordWriter.text(progress)).isEqualTo(text);
        assertThat(warnings).isEmpty();
    }

    @Test
    void settingsReadAsTheyWereWritten() throws IOException {
        String text = install("settings.json");

        Settings settings = SavedFile.settings(home, warnings::add).read();

        var keys = new Keys("Z UP", "K", "Q LEFT", "L", "X", "BACK_SPACE", "O", "SHIFT", "B", "", Extras.NONE);
        assertThat(settings)
                .isEqualTo(new Settings(0.3, 0, true, true, 0.75, true, Settings.Ghost.PROOF, keys, Extras.NONE));
        assertThat(RecordWriter.text(settings)).isEqualTo(text);
        assertThat(warnings).isEmpty();
    }
}
