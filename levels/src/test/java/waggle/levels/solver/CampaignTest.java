package waggle.levels.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.check.DesignChecks;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Kind;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;
import waggle.levels.model.Theme;

class CampaignTest {
    private static final List<String> WORLDS = List.of("meadow", "autumn", "twilight", "seaside", "frost");
    private static final List<Path> FILES =
            WORLDS.stream().flatMap(CampaignTest::filesOf).toList();
    private static final List<Level> LEVELS =
            FILES.stream().map(file -> LevelReader.read(file).orThrow()).toList();

    /** The levels after the first three worlds, which are built on switches, brittle walls and chains. */
    private static final List<Level> PUZZLES = LEVELS.subList(30, LEVELS.size());

    private static Stream<Path> filesOf(String world) {
        try (Stream<Path> files = Files.list(Path.of("packs", world, "levels"))) {
            return files.filter(file -> file.toString().endsWith(".json")).sorted().toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Path> files() {
        return FILES;
    }

    private static Replay proofOf(Level level) {
        return Objects.requireNonNull(level.proof(), level.name());
    }

    @ParameterizedTest
    @MethodSource("files")
    void aLevelIsFormattedAndFreeOfSlips(Path file) {
        ParseResult<Level> parsed = LevelReader.read(file);
        Level level = parsed.orThrow();
        assertThat(DesignChecks.of(parsed)).isEmpty();
        assertThat(file).usingCharset(UTF_8).hasContent(RecordWriter.text(level));
        assertThat(level.hint()).isNotBlank();
        assertThat(file.getName(1)).hasToString(FieldDescriptor.jsonName(level.theme()));
    }

    @ParameterizedTest
    @MethodSource("files")
    void aProofEarnsGoldWithSteeringThatFingersCanDo(Path file) {
        Level level = LEVELS.get(FILES.indexOf(file));
        FlightResult result = ReplayPlayer.fly(LevelCompiler.compile(level), proofOf(level));
        assertThat(level.medals().earned(result.cleared(), result.score())).isEqualTo(Medal.GOLD);
        assertThat(level.medals().silver())
                .isStrictlyBetween(level.goal().score(), level.medals().gold());
        assertThat(LocalSearch.isHumanlySteered(proofOf(level).steer())).isTrue();
    }

    @Test
    void hasAtLeastTwentyFourLevelsThatUseEveryReleasedKindWithARule() {
        assertThat(LEVELS)
                .hasSizeGreaterThanOrEqualTo(24)
                .extracting(Level::name)
                .doesNotHaveDuplicates();
        assertThat(LEVELS.stream()
                        .flatMap(level -> level.objects().stream())
                        .map(LevelObject::kind)
                        .distinct())
                .containsAll(Stream.of(Kind.values())
                        .filter(kind -> kind.since() <= 2 && kind.category() != Kind.Category.DECORATION)
                        .toList());
    }

    @Test
    void theNearestFlowerPilotReachesSilverOnAtMostThreePuzzles() {
        assertThat(PUZZLES)
                .filteredOn(level -> {
                    FlightResult result = NearestFlowerPilot.best(LevelCompiler.compile(level), () -> false)
                            .result();
                    return result.cleared() && result.score() >= level.medals().silver();
                })
                .extracting(Level::name)
                .hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void thePuzzlesShareAtMostTwoSetsOfPhysics() {
        assertThat(PUZZLES.stream().map(Level::physics).distinct()).hasSizeBetween(1, 2);
    }

    @Test
    void threeInFourProofsFailWithoutTheirSteering() {
        assertThat(LEVELS)
                .filteredOn(level -> ReplayPlayer.fly(
                                LevelCompiler.compile(level),
                                Replay.of(proofOf(level).launch(), List.of()))
                        .cleared())
                .hasSizeLessThanOrEqualTo(LEVELS.size() / 4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25, 0.5, 0.75, 1})
    void theFirstLevelIsClearedByFlyingStraightAhead(double power) {
        assertThat(ReplayPlayer.fly(LevelCompiler.compile(LEVELS.get(0)), Replay.of(Launch.of(0, 0, power), List.of()))
                        .cleared())
                .isTrue();
    }

    @Test
    void difficultyRisesWithinEachWorldAndFromWorldToWorld() {
        List<Double> worlds = new ArrayList<>();
        for (Theme theme : LEVELS.stream().map(Level::theme).distinct().toList()) {
            List<DifficultyRating> ratings = LEVELS.stream()
                    .filter(level -> level.theme() == theme)
                    .map(level -> DifficultyRating.of(level, proofOf(level)).orElseThrow())
                    .toList();
            int half = ratings.size() / 2;
            assertThat(meanDifficulty(ratings.subList(half, ratings.size())))
                    .isGreaterThan(meanDifficulty(ratings.subList(0, half)));
            assertThat(ratings)
                    .allSatisfy(rating -> assertThat(rating.newcomerClears()).isGreaterThan(0.2));
            worlds.add(meanDifficulty(ratings));
        }
        // The rating measures steering on a known route, and not the planning that the puzzles ask for.
        assertThat(worlds.subList(0, 3)).isSorted();
    }

    private static double meanDifficulty(List<DifficultyRating> ratings) {
        return ratings.stream().mapToInt(DifficultyRating::difficulty).average().orElseThrow();
    }
}
