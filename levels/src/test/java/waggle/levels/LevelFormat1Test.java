package waggle.levels;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import waggle.levels.classic.ClassicBoard;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;

/** Files that users stored in format 1 open whole, and fly as they did. The fixtures are frozen: never edit them. */
class LevelFormat1Test {
    private static final Path FIXTURES = Path.of("src/test/resources/format1");
    private static final FrozenLevel LEVEL = new FrozenLevel(FIXTURES.resolve("pack/level.json"));

    @Test
    void theLevelOpensWholeAndSavesUnchanged() {
        LEVEL.assertOpensWholeAndSavesUnchanged();
        assertThat(LEVEL.read().objects().stream().map(LevelObject::kind).distinct())
                .hasSize(21);
        assertThat(LEVEL.read().assets()).hasSize(2);
    }

    @Test
    void theReplayStillBelongsToItsLevelAndGivesItsScore() {
        LEVEL.assertReplayMatches(FIXTURES.resolve("replay.json"));
    }

    @Test
    void everyPinnedFlightEndsOnTheSameTickAndTheSameBits() throws IOException {
        LEVEL.assertFlightsEndAsPinned(FIXTURES.resolve("flights.txt"));
    }

    /** Players' ghosts and medals belong to these paths and fingerprints. The pins come from the releases. */
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = {"/format1/campaign.csv", "/format2/campaign.csv"})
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
