package waggle.levels;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.FlightTrace;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.JsonText;
import waggle.levels.format.LevelReader;
import waggle.levels.format.RecordReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Replay;
import waggle.levels.model.Scenery;

/** Checks of a level file that every later version must open and fly alike. */
record FrozenLevel(Path file) {

    Level read() {
        return LevelReader.read(file).orThrow();
    }

    void assertOpensWholeAndSavesUnchanged() {
        assertThat(LevelReader.read(file).problems()).isEmpty();
        assertThat(file).content(UTF_8).isEqualTo(RecordWriter.text(read()));
    }

    void assertReplayMatches(Path replayFile) {
        Replay replay = RecordReader.read(replayFile, Replay.class).orThrow();
        FlightResult result = ReplayPlayer.fly(LevelCompiler.compile(read()), replay);

        assertThat(replay.fingerprint()).isEqualTo(LevelFingerprint.of(read()));
        assertThat(replay.score()).isEqualTo(result.score()).isPositive();
    }

    /** Each line is a replay and how it ends. Between them they must meet every object with a rule, but the one named "exit". */
    void assertFlightsEndAsPinned(Path pins) throws IOException {
        CompiledLevel compiled = LevelCompiler.compile(read());
        Set<Integer> met = new HashSet<>();
        for (String line : Files.readAllLines(pins)) {
            String[] halves = line.split(" -> ", 2);
            FlightTrace trace = FlightTrace.of(
                    compiled,
                    RecordReader.read(halves[0].getBytes(UTF_8), "flight", Replay.class)
                            .orThrow());
            FlightResult end = trace.result();
            assertThat(String.join(
                            " ",
                            FieldDescriptor.jsonName(end.outcome()),
                            "" + end.ticks(),
                            "" + end.score(),
                            JsonText.number(end.health()),
                            JsonText.number(end.x()),
                            JsonText.number(end.y())))
                    .as(halves[0])
                    .isEqualTo(halves[1]);
            trace.events().forEach(start -> met.add(start.object()));
        }
        List<LevelObject> objects = compiled.level().objects();
        assertThat(IntStream.range(0, objects.size())
                        .filter(i -> !met.contains(i))
                        .mapToObj(objects::get))
                .as("objects that no pinned flight meets")
                .allMatch(object -> object instanceof Scenery || object.id().equals("exit"));
    }
}
