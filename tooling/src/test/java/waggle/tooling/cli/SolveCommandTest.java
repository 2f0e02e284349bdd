package waggle.tooling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.format.RecordReader;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

class SolveCommandTest {
    private static final String LEVEL = """
            {"width": 1200, "height": 600, "goal": {"score": 10}, "hive": {"x": 80, "y": 300, "bonus": 0}, "x-note": 1,
             "objects": [{"type": "flower", "id": "rose", "x": 400, "y": 300},
                         {"type": "flower", "id": "daisy", "x": 300, "y": 90},
                         {"type": "wall", "points": [[650, 0], [650, 600]]},
                         {"type": "flower", "id": "shut-in", "x": 1000, "y": 150}]}
            """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int solve(Path level, String... options) {
        Stream<String> args = Stream.concat(Stream.of("solve", level.toString(), "--effort", "4"), Stream.of(options));
        return Main.run(new PrintWriter(out), new PrintWriter(err), args.toArray(String[]::new));
    }

    private Path level(String text) throws IOException {
        return Files.writeString(folder.resolve("level.json"), text);
    }

    private static FlightResult flyProof(Path file) {
        Level level = LevelReader.read(file).orThrow();
        return ReplayPlayer.fly(LevelCompiler.compile(level), Objects.requireNonNull(level.proof()));
    }

    @Test
    void printsWhatSimPrintsForTheReplayThatItWrites() throws IOException {
        Path level = level(LEVEL);
        Path replay = folder.resolve("best.json");
        assertThat(solve(level, "--json", "--out", replay.toString())).isZero();
        FlightResult result = ReplayPlayer.fly(
                LevelCompiler.compile(LevelReader.read(level).orThrow()),
                RecordReader.read(replay, Replay.class).orThrow());
        assertThat(result.score()).isEqualTo(20);
        assertThat(out.toString())
                .hasLineCount(1)
                .startsWith(FlightReport.json(result).toString().replace("}", ""))
                .contains("\"difficulty\": ", "\"gold\": ", "\"code\": \"W1")
                .contains("\"nearestFlower\": {\"score\": 20, \"cleared\": true, \"medal\": \"bronze\"}");
        assertThat(level).hasContent(LEVEL);
    }

    @Test
    void aFailureExitsWithOneNamesTheFlowersAndStoresNoProof() throws IOException {
        String text = LEVEL.replace("\"score\": 10", "\"score\": 30");
        Path level = level(text);
        assertThat(solve(level, "--write")).isEqualTo(1);
        assertThat(err.toString()).contains("no solution found");
        assertThat(out.toString())
                .contains(
                        "scores 20 of 30",
                        "never reached in the whole search: shut-in.",
                        "nearest flower scores 20 and does not clear");
        assertThat(level).hasContent(text);
    }

    @Test
    void writeStoresTheProofAndKeepsUnknownKeysAndACopyOfComments() throws IOException {
        Path level = level("// mine\n" + LEVEL);
        assertThat(solve(level, "--write")).isZero();
        assertThat(flyProof(level).score()).isEqualTo(20);
        assertThat(level).content().contains("x-note");
        assertThat(folder.resolve("level.json.bak")).hasContent("// mine\n" + LEVEL);
        assertThat(err.toString()).contains("drops comments");
    }

    @Test
    void writeReplacesAWorseProofButNotOneAsGood() throws IOException {
        Path level = level(LEVEL.replace("\"x-note\": 1", "\"proof\": {\"launch\": {\"angle\": 0, \"power\": 0}}"));
        assertThat(flyProof(level).score()).isEqualTo(10);
        assertThat(solve(level, "--write")).isZero();
        assertThat(flyProof(level).score()).isEqualTo(20);
        String stored = Files.readString(level);
        assertThat(solve(level, "--write", "--seed", "5")).isZero();
        assertThat(level).hasContent(stored);
    }

    @Test
    void writeLeavesAFileThatChangedDuringTheSearch() throws IOException {
        Path level = level(LEVEL);
        String edited = LEVEL.replace("400", "410");
        // The result is printed between the search and the write.
        PrintWriter editor = new PrintWriter(out) {
            @Override
            public void println(String line) {
                try {
                    level(edited);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
        assertThat(Main.run(editor, new PrintWriter(err), "solve", level.toString(), "--effort=2", "--write"))
                .isEqualTo(1);
        assertThat(level).hasContent(edited);
        assertThat(err.toString()).contains("changed during the search");
    }

    @Test
    void theProofIsStoredEvenIfTheReplayCannotBeWritten() throws IOException {
        Path level = level(LEVEL);
        assertThat(solve(level, "--write", "--out", folder.toString(), "--json"))
                .isEqualTo(1);
        assertThat(out.toString()).contains("\"cleared\": true", "\"problems\": [", "file-unwritable");
        assertThat(err.toString()).contains("cannot be written");
        assertThat(flyProof(level).cleared()).isTrue();
    }

    @Test
    void refusesToWriteTheReplayOverTheLevel() throws IOException {
        Path level = level(LEVEL);
        assertThat(solve(level, "--out", level.toString())).isEqualTo(2);
        assertThat(level).hasContent(LEVEL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--seconds=0", "--seconds=NaN", "--seconds=1e30", "--threads=0"})
    void refusesOutOfRangeOptions(String option) throws IOException {
        assertThat(solve(level(LEVEL), option)).isEqualTo(2);
    }

    @Test
    void anInvalidLevelIsRefusedWithItsProblems() throws IOException {
        assertThat(solve(level("{\"width\": 1200}"), "--json")).isEqualTo(1);
        assertThat(out.toString()).startsWith("{\"problems\"").contains("height");
    }
}
