package waggle.game.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import waggle.game.TestLevels;
import waggle.levels.flight.FlightCode;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.Level;
import waggle.tooling.cli.Main;

/** Runs the command in a process of its own with no display, as a user would. */
class PlayCommandTest {
    private record PlayProcessResult(int status, String output) {}

    @TempDir
    Path folder;

    @TempDir
    Path workingFolder;

    private PlayProcessResult play(Object... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "play"));
        Arrays.stream(args).map(Object::toString).forEach(command::add);
        var builder =
                new ProcessBuilder(command).directory(workingFolder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
        builder.environment().put("WAGGLE_HOME", folder.resolve("home").toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new PlayProcessResult(process.waitFor(), output);
    }

    private static long colours(BufferedImage picture) {
        return Arrays.stream(picture.getRGB(0, 0, 1280, 720, null, 0, 1280))
                .distinct()
                .count();
    }

    @Test
    void aScreenshotNeedsNoDisplayPrintsNothingAndWritesNothingElse() throws Exception {
        PlayProcessResult run = play("--screenshot", folder.resolve("shot.png"), "--at", 1);

        assertThat(run).isEqualTo(new PlayProcessResult(0, ""));
        assertThat(colours(ImageIO.read(folder.resolve("shot.png").toFile()))).isGreaterThan(5_000);
        assertThat(workingFolder).isEmptyDirectory();
        assertThat(folder.resolve("home")).doesNotExist();
    }

    @Test
    void aReplayOfAnotherLevelIsShownWithAWarning() throws Exception {
        Level easy = TestLevels.parse(TestLevels.EASY);
        RecordWriter.save(
                LevelFingerprint.withFingerprint(easy.proof(), easy, 10),
                folder.resolve("flight.json"),
                Ownership.NAMED_BY_USER);
        Path level = Files.writeString(folder.resolve("蜂 é.json"), TestLevels.ENDLESS);

        PlayProcessResult run =
                play(level, "--replay", folder.resolve("flight.json"), "--screenshot", folder.resolve("shot.png"));

        assertThat(run.status()).isZero();
        assertThat(run.output()).contains("recorded on another level").hasLineCount(1);
        assertThat(folder.resolve("shot.png")).isNotEmptyFile();
    }

    @Test
    void aCodeOfALevelThatThePlayerLacksIsRefused() throws Exception {
        Level easy = TestLevels.parse(TestLevels.EASY);
        String link = "https://example.org/#flight=" + FlightCode.of(easy.proof(), LevelFingerprint.of(easy));

        PlayProcessResult run = play("--replay", link, "--screenshot", folder.resolve("shot.png"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.output()).contains("none of your levels").hasLineCount(1);
    }

    @Test
    void aFaultyLevelIsRefusedWithItsLine() throws Exception {
        PlayProcessResult run =
                play(Files.writeString(folder.resolve("bad.json"), TestLevels.EASY.replace("\"flower\"", "\"flour\"")));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.output()).contains("bad.json:4:", "flour").hasLineCount(1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayOneLineSaysWhatToDo() throws Exception {
        PlayProcessResult run = play();

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.output()).containsPattern("--screenshot|libgtk-3-0").hasLineCount(1);
    }
}
