package waggle.levels.flight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import waggle.levels.SampleLevels;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Flower;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

class PollenChainTest {
    /** A row of flowers of 10 points each, in the bee's way. "" is one with no species. */
    private static Level row(int chain, String... species) {
        return SampleLevels.format2Board(IntStream.range(0, species.length)
                        .mapToObj(i -> "{'type': 'flower', 'x': %d, 'y': 1000%s}"
                                .formatted(
                                        320 + 90 * i, species[i].isEmpty() ? "" : ", 'species': '" + species[i] + "'"))
                        .collect(Collectors.joining(",")))
                .with("chain", chain);
    }

    private static int score(Level level) {
        return ReplayPlayer.fly(LevelCompiler.compile(level), SampleLevels.shot(0, 0))
                .score();
    }

    @Test
    void theCountRisesUpToTheLevelsChain() {
        assertThat(score(row(3, "poppy", "poppy", "poppy", "poppy"))).isEqualTo(10 + 20 + 30 + 30);
        assertThat(score(row(1, "poppy", "poppy", "poppy", "poppy"))).isEqualTo(40);
    }

    @Test
    void anotherSpeciesStartsAgainAndNoSpeciesLeavesTheCountAlone() {
        assertThat(score(row(5, "poppy", "poppy", "daisy", "poppy"))).isEqualTo(10 + 20 + 10 + 10);
        assertThat(score(row(5, "poppy", "poppy", "", "poppy"))).isEqualTo(10 + 20 + 10 + 30);
    }

    @Test
    void aFlowerKeepsItsMultiplierAndCountsOnceWhenTheBeeComesBack() {
        Level level = SampleLevels.format2Board("""
{'type': 'flower', 'x': 300, 'y': 1000, 'species': 'poppy'},
{'type': 'flower', 'x': 430, 'y': 1000, 'species': 'poppy', 'nectar': 30},
{'type': 'flower', 'x': 560, 'y': 1000, 'species': 'daisy'},
{'type': 'wall', 'points': [[700, 800], [700, 1200]]}""").with("chain", 5);
        ReplayPlayer player = new ReplayPlayer(LevelCompiler.compile(level), SampleLevels.shot(0, 0));
        // The second flower gives about 23 on the way out, and the rest on the way back. The bee lands on the hive.
        assertThat(player.finish().score()).isEqualTo(10 + 2 * 30 + 10 + 100);
        PollenChain chain = player.flight().compiled().chain();
        assertThat(chain.species(player.flight())).isEqualTo(Flower.Species.DAISY);
        assertThat(chain.count(player.flight())).isEqualTo(1);
    }

    @Test
    void speciesCountInTheFingerprintOnlyWithChains() {
        assertThat(LevelFingerprint.of(row(1, "poppy"))).isEqualTo(LevelFingerprint.of(row(1, "")));
        assertThat(Stream.of(row(1, ""), row(2, ""), row(3, ""), row(3, "poppy"), row(3, "daisy"))
                        .map(LevelFingerprint::of))
                .doesNotHaveDuplicates();
    }

    @Test
    void theMostPointsAreThoseOfTheBestOrder() {
        assertThat(row(3, "poppy", "daisy", "poppy", "", "poppy", "poppy").maxPoints())
                .isEqualTo(90 + 10 + 10 + 100);
    }

    @Property(seed = "1", tries = 200)
    void chainsChangeOnlyTheScoreAndNeverBeyondTheMostPoints(@ForAll long seed) {
        Random random = new Random(seed);
        Level level = SampleLevels.randomChanging(random);
        Replay replay = SampleLevels.randomFlight(random);
        FlightResult chained = ReplayPlayer.fly(LevelCompiler.compile(level), replay);
        FlightResult plain = ReplayPlayer.fly(LevelCompiler.compile(level.with("chain", 1)), replay);
        assertThat(chained).usingRecursiveComparison().ignoringFields("score").isEqualTo(plain);
        assertThat((double) chained.score())
                .isBetween((double) plain.score(), Math.min(level.maxPoints(), (plain.score() + 1.0) * level.chain()));
    }
}
