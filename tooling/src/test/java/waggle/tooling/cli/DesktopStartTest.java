package waggle.tooling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesktopStartTest {
    @ParameterizedTest
    @CsvSource({
        // Arguments, declared, installed app, terminal, expected.
        "Mine.BEEPACK, false, false, false, true",
        "mine.beepack, false, false, true, false",
        "mine.beepack, true, false, true, true",
        "play mine.beepack, false, false, false, false",
        "play mine.beepack, true, false, false, true",
        "edit, false, true, false, true",
        "edit, false, true, true, false",
        "play --screenshot a.png, false, true, false, false",
        "check a.json, true, true, false, false"
    })
    void onlyAStartFromTheDesktopShowsErrorsInAWindow(
            String args, boolean declared, boolean app, boolean terminal, boolean expected) {
        assertThat(DesktopStart.isDetected(args.split(" ", -1), declared, app, () -> terminal))
                .isEqualTo(expected);
    }

    @Test
    void theWindowGetsTheTextThatStandardErrorStillGets() {
        var start = new DesktopStart();
        var stderr = new ByteArrayOutputStream();

        new PrintStream(start.recording(stderr), true, UTF_8).print("45° is wrong\n");

        assertThat(stderr.toString(UTF_8)).isEqualTo("45° is wrong\n");
        assertThat(start.text(UTF_8)).isEqualTo("45° is wrong");
    }
}
