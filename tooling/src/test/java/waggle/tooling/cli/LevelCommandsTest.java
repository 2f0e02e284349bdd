package waggle.tooling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LevelCommandsTest extends CommandTestBase {
    private static final String LEVEL = """
            {"name": "Test", "width": 4000, "height": 600, "hive": {"x": 200, "y": 300},
             "physics": {"launchMin": 300, "friction": 50}, "objects": [{"type": "flower", "x": 500, "y": 300}]}""";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void simPrintsOnlyJsonAndWarnsOfAReplayOfAnotherLevel() throws IOException {
        Path replay = file("r.json", "{\"launch\": {\"angle\": 0, \"power\": 0}, \"fingerprint\": \"0123\"}");
        assertThat(run("sim", file("l.json", LEVEL), replay, "--json")).isZero();
        assertThat(out.strip())
                .matches(
                        "\\{\"outcome\": \"landed\", \"cleared\": true, \"score\": 10, \"health\": 100, \"ticks\": 720, "
                                + "\"x\": 1098\\.7\\d+, \"y\": 300, \"onHive\": false, \"bounces\": 0, \"warps\": 0, "
                                + "\"code\": \"W1\\w+\"}");
        assertThat(err).contains("recorded on another level");
    }

    @Test
    void simSaysWhenAReplayNoLongerGivesItsScore() throws IOException {
        assertThat(run(
                        "sim",
                        file("l.json", LEVEL),
                        file("r.json", "{\"launch\": {\"angle\": 0, \"power\": 0}, \"score\": 11}")))
                .isZero();
        assertThat(err).contains("a score of 11, but now gives 10");
    }

    @Test
    void simFliesItsOwnCodeAloneOrInALinkExactlyAsTheReplay() throws IOException {
        Path level = file("l.json", LEVEL);
        Path replay = file(
                "r.json",
                "{\"launch\": {\"tick\": 9, \"angle\": -1.2345678901, \"power\": 0.3}, \"steer\": [[9, 1], [20, 0]]}");
        assertThat(run("sim", level, replay, "--json")).isZero();
        String expected = out;
        String code = codeIn(out);
        for (String flight : List.of(code, "https://example.org/a/#level=levels%2Fl.json&flight=" + code + ".")) {
            assertThat(run("sim", level, flight, "--json")).isZero();
            assertThat(out).isEqualTo(expected);
            // After "--", picocli parses the line.
            assertThat(run("sim", "--json", "--", level, flight)).isZero();
            assertThat(out).isEqualTo(expected);
            assertThat(err).isEmpty();
        }
        assertThat(run("sim", file("other.json", LEVEL.replace("500", "501")), code))
                .isZero();
        assertThat(err).contains("recorded on another level");
    }

    @Test
    void simRefusesACodeThatIsCutShortAndALinkWithNoFlight() throws IOException {
        Path level = file("l.json", LEVEL);
        run("sim", level, file("r.json", "{\"launch\": {\"angle\": 0, \"power\": 0}}"), "--json");
        assertThat(run("sim", level, codeIn(out).substring(0, 20), "--json")).isEqualTo(1);
        assertThat(out).contains("invalid-flight-code", "cut short");
        assertThat(run("sim", level, "https://example.org/#level=l.json", "--json"))
                .isEqualTo(1);
        assertThat(out).contains("invalid-flight-code", "has no flight");
        assertThat(run("sim", level, "absent", "--json")).isEqualTo(1);
        assertThat(out).contains("file-unreadable");
    }

    private static String codeIn(String json) {
        return json.replaceAll("(?s).*\"code\": \"(\\w+)\".*", "$1");
    }

    @Test
    void simWithoutAReplayOrProofIsAnError() throws IOException {
        assertThat(run("sim", file("l.json", LEVEL), "--json")).isEqualTo(1);
        assertThat(out).startsWith("{\"problems\": [").contains("no proof");
    }

    @Test
    void checkFailsOnErrorsButNotOnWarnings() throws IOException {
        Path withWarning = file("a.json", LEVEL.replace("500", "5000"));
        assertThat(run("check", withWarning)).isZero();
        assertThat(out).contains("a.json:2:61: warning", "0 errors, 1 warning.");
        assertThat(run("check", "--json", withWarning, folder.resolve("absent.json")))
                .isEqualTo(1);
        assertThat(out)
                .contains(
                        "{\"severity\": \"warning\", \"file\": ",
                        "\"line\": 2, \"column\": 61, \"message\": ",
                        "no such file");
    }

    @Test
    void controlCharactersReachTheTerminalAsText() throws IOException {
        run("check", file("l.json", LEVEL.replace("\"name\"", "\"\\u001b[2J\\u009b\"")));
        assertThat(out).contains("\\u001b[2J\\u009b").doesNotContain("\033");
    }

    @Test
    void fmtCheckOnlyReportsAndFmtKeepsACopyOfComments() throws IOException {
        Path level = file("l.json", LEVEL + " // mine");
        assertThat(run("fmt", "--check", level)).isEqualTo(1);
        assertThat(level).content().endsWith("// mine");
        assertThat(run("fmt", level)).isZero();
        assertThat(err).contains("drops comments");
        assertThat(folder.resolve("l.json.bak")).content().endsWith("// mine");
        assertThat(run("fmt", "--check", level)).isZero();
    }

    @Test
    void fmtLeavesABrokenFileAloneAndGoesOn() throws IOException {
        Path broken = file("a.json", "{");
        Path good = file("b.json", LEVEL);
        assertThat(run("fmt", broken, good)).isEqualTo(1);
        assertThat(broken).hasContent("{");
        assertThat(good).content().startsWith("{\n  \"format\": 1,");
    }

    @Test
    void generatePrintsAFormattedLevel() throws IOException {
        assertThat(run("generate", "--seed", "-7")).isZero();
        assertThat(run("fmt", "--check", file("l.json", out))).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"dance", "sim", "generate --seed x", "play --seed 1", "play --at 1", "play a.json --classic"})
    void wrongUsageExitsWithTwo(String line) {
        assertThat(run((Object[]) line.split(" ", -1))).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains("--help");
    }

    @Test
    void everyCommandHasHelpAndCompletes() {
        assertThat(run("completion")).isZero();
        String completion = out;
        for (String command : RootCommand.commandLine("").getSubcommands().keySet()) {
            assertThat(run(command, "--help")).isZero();
            assertThat(out).contains("Usage: waggle " + command);
            assertThat(completion).contains("_picocli_waggle_" + command);
        }
        assertThat(run("--version")).isZero();
        assertThat(out.strip()).matches("Waggle \\d+\\.\\d+\\.\\d+");
    }
}
