package waggle.levels.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.levels.solver.SolverTestLevels.board;
import static waggle.levels.solver.SolverTestLevels.flower;
import static waggle.levels.solver.SolverTestLevels.wall;
import static waggle.levels.solver.SolverTestLevels.wasp;
import static waggle.levels.solver.SolverTestLevels.wave;
import static waggle.levels.solver.SolverTestLevels.withPhysics;
import static waggle.levels.solver.SolverTestLevels.wormhole;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Goal;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Replay;
import waggle.levels.model.SteeringChange;

@Timeout(120)
class SolverTest {
    private static final SearchOptions QUICK = SearchOptions.ofEffort(6);
    private static final SearchOptions ENDLESS = SearchOptions.ofEffort(SearchOptions.UNLIMITED_EFFORT);

    /** Solves a level, and checks the answer against the rules and against what fingers can do. */
    private static Candidate solved(Level level) {
        Solution solution = Solver.solve(level, QUICK);
        Candidate best = solution.best();
        assertThat(solution.solved()).isTrue();
        assertThat(ReplayPlayer.fly(LevelCompiler.compile(level), best.replay()))
                .isEqualTo(best.result());
        assertThat(best.replay().score()).isEqualTo(best.result().score());
        assertThat(best.replay().fingerprint()).isEqualTo(LevelFingerprint.of(level));
        List<SteeringChange> changes = best.replay().steer();
        for (int i = 1; i < changes.size(); i++) {
            assertThat(changes.get(i).tick() - changes.get(i - 1).tick()).isGreaterThanOrEqualTo(12);
        }
        return best;
    }

    @Test
    void goesOnPastTheGoalToTheBestScore() {
        assertThat(solved(wave(10)).result().score()).isEqualTo(120);
    }

    @Test
    void doesNotSteerOrWaitWithoutNeed() {
        Replay replay = solved(board(1200, 600, 10, flower("rose", 600, 300))).replay();
        assertThat(replay.steer()).isEmpty();
        assertThat(replay.launch().tick()).isZero();
    }

    @Test
    void comesBackToLandOnTheHive() {
        Level level = board(3000, 2000, 0, flower("far", 1900, 300)).with("goal", Goal.of(10, true));
        assertThat(solved(level).result().onHive()).isTrue();
    }

    @Test
    void takesALongDetourRoundWalls() {
        solved(board(
                2000,
                1200,
                10,
                wall(0, 450, 1700, 450, 1700, 750),
                wall(0, 750, 1400, 750),
                wall(300, 220, 2000, 220),
                flower("behind", 100, 330)));
    }

    @Test
    void followsAChainOfWormholesPastOnesThatLeadBack() {
        List<LevelObject> objects = new ArrayList<>(List.of(flower("prize", 2800, 150)));
        for (int room = 0; room < 4; room++) {
            double left = 600 * room;
            objects.add(wall(left + 600, 0, left + 600, 600));
            objects.add(wormhole("in" + room, left + 480, room % 2 == 0 ? 100 : 500, "out" + room));
            objects.add(wormhole("out" + room, left + 700, 300, null));
            objects.add(wormhole("trap" + room, left + 1080, 300, "start"));
        }
        objects.add(wormhole("start", 200, 500, null));
        assertThat(solved(board(3000, 600, 10).withObjects(objects)).result().warps())
                .isGreaterThanOrEqualTo(4);
    }

    @Test
    void waitsForAWaspToLeaveTheOnlyWay() {
        Level level = withPhysics(
                board(
                        4000,
                        200,
                        10,
                        wasp(200, 40, new Point(600, 100), new Point(600, 700)),
                        flower("rose", 1000, 100)),
                Map.of("friction", 200.0));
        assertThat(solved(level).replay().launch().tick()).isGreaterThan(Flight.TICKS_PER_SECOND);
    }

    @Test
    void findsABankShotWhenTheBeeCannotSteer() {
        Level level = withPhysics(
                board(1200, 600, 10, wall(600, 250, 600, 600), flower("rose", 1000, 400)),
                Map.of("turnRate", 0.0, "friction", 200.0));
        assertThat(solved(level).result().bounces()).isPositive();
    }

    @Test
    void landsInTimeWhenStripsCouldKeepItFlying() {
        Level level = withPhysics(
                board(
                        1200,
                        600,
                        100,
                        Kind.SPEED_STRIP.create("strip", 600, 450),
                        JsonRecord.with(flower("rose", 600, 150), "endless", true)),
                Map.of("timeLimit", 15.0));
        assertThat(solved(level).result().outcome()).isEqualTo(FlightOutcome.LANDED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 5000})
    void givesOneAnswerOnAnyNumberOfThreads(double goal) {
        SearchOptions options = SearchOptions.ofEffort(goal == 10 ? 40 : 8).withSeed(7);
        Solution alone = Solver.solve(wave(goal), options.withThreads(1));
        Solution together = Solver.solve(wave(goal), options.withThreads(5));
        assertThat(together.best()).isEqualTo(alone.best());
        assertThat(together.rating()).isEqualTo(alone.rating());
        assertThat(together.rounds()).isEqualTo(alone.rounds());
    }

    @Test
    void anotherSeedSearchesOtherFlights() {
        assertThat(Solver.solve(wave(10), QUICK.withSeed(1)).best())
                .isNotEqualTo(Solver.solve(wave(10), QUICK.withSeed(2)).best());
    }

    @Test
    void aFailureNamesItsBestAttemptAndTheFlowersNeverReached() {
        Solution solution = Solver.solve(walledOff(), QUICK);
        assertThat(solution.solved()).isFalse();
        assertThat(solution.best().result().score()).isEqualTo(10);
        assertThat(solution.unreachedFlowers()).containsExactly("shut in");
        assertThat(solution.missedFlowers()).containsExactly("shut in");
        assertThat(solution.rating()).isNull();
    }

    @Test
    void cancellingKeepsTheBestSoFar() {
        Solver solver = new Solver(walledOff().with("goal", Goal.of(10, false)), ENDLESS);
        List<SearchProgress> reports = new ArrayList<>();
        Solution solution = solver.run(progress -> {
            reports.add(progress);
            Candidate best = progress.best();
            if (best != null && best.result().cleared()) {
                solver.cancel();
            }
        });
        assertThat(solution.solved()).isTrue();
        assertThat(reports).extracting(SearchProgress::share).isSorted().endsWith(1.0);
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        Thread.currentThread().interrupt();
        Solution solution = Solver.solve(walledOff(), ENDLESS);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(solution.solved()).isFalse();
    }

    @Test
    void theTimeLimitEndsTheSearch() {
        assertThat(Solver.solve(walledOff(), SearchOptions.within(Duration.ofMillis(100)))
                        .solved())
                .isFalse();
    }

    @Test
    void neverAnswersWorseThanTheLevelsProof() {
        Solver solver = new Solver(wave(120).withProof(solved(wave(120)).replay()), ENDLESS);
        solver.cancel();
        assertThat(solver.run(progress -> {}).solved()).isTrue();
    }

    @Test
    void solvesABoardOfTheLargestSizeWithTheMostObjects() {
        Random random = new Random(1);
        List<LevelObject> flowers = IntStream.range(0, 50_000)
                .mapToObj(i -> flower("f" + i, random.nextInt(32_768), random.nextInt(32_768)))
                .toList();
        assertThat(solved(board(32_768, 32_768, 300).withObjects(flowers))
                        .result()
                        .score())
                .isGreaterThan(300);
    }

    private static Level walledOff() {
        return board(1200, 600, 20, flower("open", 400, 200), wall(800, 0, 800, 600), flower("shut in", 1000, 300));
    }

    /** A tick among all these webs takes milliseconds, so the proof alone would take minutes. */
    @Test
    void theTimeLimitAlsoEndsAFlightThatIsTooSlowToFinish() {
        LevelObject web =
                JsonRecord.with(Kind.WEB.create("web", 400, 300), Map.of("radius", 2000.0, "drag", 0.0, "damage", 0.0));
        Level level = withPhysics(board(800, 600, 0), Map.of("friction", 0.0, "timeLimit", 600.0))
                .withObjects(IntStream.range(0, 50_000)
                        .mapToObj(i -> web.with("id", "w" + i))
                        .toList())
                .withProof(Candidate.PLAINEST);

        Solution solution = Solver.solve(level, SearchOptions.within(Duration.ofMillis(50)));

        assertThat(solution.best().isFinished()).isFalse();
        assertThat(solution.nearestFlower().isFinished()).isFalse();
        assertThat(solution.solved()).isFalse();
    }
}
