package waggle.levels;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.classic.ClassicBoard;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.FlightTrace;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.JsonText;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.RecordReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.Decoration;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Replay;
import waggle.levels.pack.Pack;
import waggle.levels.pack.PackLevel;

/** Files that users stored in format 1 open whole, and fly as they did. The fixtures are frozen: never edit them. */
class LevelFormat1Test {
    private static final Path FIXTURES = Path.of("src/test/resources/format1");
    private static final Path LEVEL = FIXTURES.resolve("pack/level.json");

    @Test
    void theLevelOpensWholeAndSavesUnchanged() {
        ParseResult<Level> parsed = LevelReader.read(LEVEL);
        assertThat(parsed.problems()).isEmpty();
        assertThat(parsed.orThrow().objects().stream().map(LevelObject::kind).distinct())
                .hasSize(21);
        assertThat(LEVEL).content(UTF_8).isEqualTo(RecordWriter.text(parsed.orThrow()));
    }

    @Test
    void theReplayStillBelongsToItsLevelAndGivesItsScore() {
        Level level = LevelReader.read(LEVEL).orThrow();
        Replay replay =
                RecordReader.read(FIXTURES.resolve("replay.json"), Replay.class).orThrow();
        FlightResult result = ReplayPlayer.fly(LevelCompiler.compile(level), replay);
        assertThat(replay.fingerprint()).isEqualTo(LevelFingerprint.of(level));
        assertThat(replay.score()).isEqualTo(result.score()).isPositive();
    }

    @Test
    void everyPinnedFlightEndsOnTheSameTickAndTheSameBits() throws IOException {
        CompiledLevel compiled = LevelCompiler.compile(LevelReader.read(LEVEL).orThrow());
        Set<Integer> met = new HashSet<>();
        for (String line : Files.readAllLines(FIXTURES.resolve("flights.txt"))) {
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
                .allMatch(object -> object instanceof Decoration || object.id().equals("exit"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pack", "frozen-1.0.0.beepack"})
    void thePackOpensFromItsSourceAndBuilt(String name) throws IOException {
        try (Pack pack = Pack.openVerified(FIXTURES.resolve(name))) {
            assertThat(List.of(
                            pack.info().id(),
                            pack.info().name(),
                            pack.info().version(),
                            pack.info().license()))
                    .containsExactly("frozen", "Frozen", "1.0.0", "CC0-1.0");
            assertThat(pack.levels()).extracting(PackLevel::source).containsExactly("level.json");
            Path file = pack.levels().get(0).file();
            Level level = LevelReader.read(file).orThrow();
            assertThat(level.mapAssets(asset -> "asset"))
                    .isEqualTo(LevelReader.read(LEVEL).orThrow().mapAssets(asset -> "asset"));
            assertThat(level.assets())
                    .hasSize(2)
                    .allMatch(asset -> Files.exists(file.resolveSibling(asset).normalize()));
        }
    }

    /** Players' ghosts and medals belong to these paths and fingerprints. The pins come from the first release. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/format1/campaign.csv")
    void aReleasedCampaignLevelKeepsItsPathFingerprintAndFlight(
            String path, String fingerprint, int ticks, int score, double health, double x, double y) {
        Level level = LevelReader.read(Path.of("packs", path)).orThrow();
        FlightResult end = ReplayPlayer.fly(LevelCompiler.compile(level), requireNonNull(level.proof()));

        assertThat(LevelFingerprint.of(level)).isEqualTo(fingerprint);
        assertThat(end.cleared()).isTrue();
        assertThat(List.<Number>of(end.ticks(), end.score(), end.health(), end.x(), end.y()))
                .containsExactly(ticks, score, health, x, y);
    }

    @Test
    void aClassicSeedKeepsItsBoard() {
        assertThat(LevelFingerprint.of(ClassicBoard.generate(1))).isEqualTo("8e3bb6a5ce23b63c");
    }
}
