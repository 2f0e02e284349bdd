package waggle.levels.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.levels.solver.SolverTestLevels.board;
import static waggle.levels.solver.SolverTestLevels.flower;
import static waggle.levels.solver.SolverTestLevels.wall;
import static waggle.levels.solver.SolverTestLevels.withPhysics;
import static waggle.levels.solver.SolverTestLevels.wormhole;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.SampleLevels;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Flower;
import waggle.levels.model.Goal;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Replay;
import waggle.levels.model.SwitchMode;

@Timeout(120)
class PlanningTest {
    private static final double HEIGHT = 1400;
    private static final SearchOptions QUICK = SearchOptions.ofEffort(4);

    private static LevelObject key(String signal, SwitchMode mode, double x, double y) {
        return JsonRecord.with(Kind.SWITCH.create(signal + x + y, x, y), Map.of("signal", signal, "mode", mode));
    }

    /** A wall across the board whose middle, where the flowers are, has one key changed. */
    private static List<LevelObject> door(double x, String key, Object value) {
        return List.of(wall(x, 0, x, 600), wall(x, 600, x, 800).with(key, value), wall(x, 800, x, HEIGHT));
    }

    private static List<LevelObject> row(double x, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> flower("row" + x + i, x + 110 * i, 700))
                .toList();
    }

    private static Level level(double width, double goal, List<List<LevelObject>> parts) {
        return board(width, HEIGHT, goal)
                .withObjects(parts.stream().flatMap(List::stream).toList());
    }

    static Level oneGate() {
        return level(
                2000,
                60,
                List.of(
                        row(400, 4),
                        door(900, "when", "!a"),
                        row(1100, 4),
                        List.of(key("a", SwitchMode.ONCE, 300, 150))));
    }

    static Level gatesInSeries() {
        return withPhysics(
                level(
                        3200,
                        70,
                        List.of(
                                row(300, 3),
                                door(800, "when", "!a"),
                                door(1600, "when", "!b"),
                                door(2400, "when", "!c"),
                                row(2600, 5),
                                List.of(
                                        key("a", SwitchMode.ONCE, 200, 150),
                                        key("b", SwitchMode.ONCE, 1000, 1250),
                                        key("c", SwitchMode.ONCE, 1800, 150)))),
                Map.of("friction", 30.0));
    }

    static Level twoKeys() {
        return level(
                2000,
                30,
                List.of(
                        door(900, "when", "!a"),
                        row(1100, 4),
                        List.of(key("a", SwitchMode.ONCE, 300, 150), key("a", SwitchMode.ONCE, 300, 1250))));
    }

    // The one toggle opens the first door and shuts the second, so it has to be touched on both sides.
    static Level airlock() {
        return level(
                2400,
                30,
                List.of(
                        door(800, "when", "!a"),
                        door(1600, "when", "a"),
                        row(1800, 4),
                        List.of(key("a", SwitchMode.TOGGLE, 300, 200), key("a", SwitchMode.TOGGLE, 1200, 1200))));
    }

    static Level timer() {
        return level(
                2400,
                70,
                List.of(
                        row(300, 4),
                        door(1500, "when", "!a"),
                        row(1700, 4),
                        List.of(key("a", SwitchMode.TIMER, 700, 150).with("seconds", 2.2))));
    }

    static Level appearingFlowers() {
        return level(
                2400,
                50,
                List.of(
                        row(300, 2),
                        row(1500, 4).stream()
                                .map(flower -> flower.with("when", "a"))
                                .toList(),
                        List.of(key("a", SwitchMode.ONCE, 2200, 150))));
    }

    static Level appearingWormhole() {
        return level(
                2400,
                30,
                List.of(
                        row(1700, 4),
                        List.of(
                                wall(1200, 0, 1200, HEIGHT),
                                wormhole("in", 900, 1200, "out").with("when", "a"),
                                wormhole("out", 1400, 700, null),
                                key("a", SwitchMode.ONCE, 300, 150))));
    }

    // The near flowers have to wait until the wall is broken.
    static Level brittleFirst() {
        List<LevelObject> near = List.of(flower("up", 200, 200), flower("down", 200, 1200), flower("back", 300, 700));
        return level(1800, 55, List.of(near, door(1000, "breaksAt", 670.0), row(1200, 3)));
    }

    // No launch is fast enough, so the bee has to go by the strip.
    static Level brittleAfterAStrip() {
        return level(
                2400,
                30,
                List.of(
                        door(1500, "breaksAt", 780.0),
                        row(1700, 4),
                        List.of(Kind.SPEED_STRIP.create("strip", 600, 150))));
    }

    // The switch in the doorway shuts the door, and the only way home is a second door with its own key.
    static Level doorShutsBehind() {
        return level(
                        1800,
                        30,
                        List.of(
                                row(1100, 3),
                                List.of(
                                        wall(800, 0, 800, 100),
                                        wall(800, 100, 800, 300).with("when", "!home"),
                                        wall(800, 300, 800, 630),
                                        wall(800, 630, 800, 770).with("when", "trap"),
                                        wall(800, 770, 800, HEIGHT),
                                        wall(800, 630, 950, 630),
                                        wall(800, 770, 950, 770),
                                        key("trap", SwitchMode.ONCE, 930, 700).with("radius", 50.0),
                                        key("home", SwitchMode.ONCE, 1600, 1250))))
                .with("goal", Goal.of(30, true));
    }

    // Two species take turns along a zigzag, so the nearest flower always ends the chain.
    static Level chains() {
        List<LevelObject> flowers = IntStream.range(0, 12)
                .mapToObj(i -> flower("f" + i, 350 + 120 * i, i % 2 == 0 ? 620 : 780)
                        .with("species", i % 2 == 0 ? Flower.Species.DAISY : Flower.Species.POPPY))
                .toList();
        return level(2200, 370, List.of(flowers)).with("chain", 5);
    }

    static Stream<Named<Level>> levels() {
        return Stream.of(
                Named.of("one gate", oneGate()),
                Named.of("gates in series", gatesInSeries()),
                Named.of("two keys", twoKeys()),
                Named.of("airlock", airlock()),
                Named.of("timer", timer()),
                Named.of("appearing flowers", appearingFlowers()),
                Named.of("appearing wormhole", appearingWormhole()),
                Named.of("brittle wall first", brittleFirst()),
                Named.of("brittle wall after a strip", brittleAfterAStrip()),
                Named.of("door shuts behind", doorShutsBehind()),
                Named.of("chains", chains()));
    }

    @ParameterizedTest
    @MethodSource("levels")
    void clearsALevelThatNeedsAPlanAndSoDoSimulatedPlayers(Level level) {
        Solution solution = Solver.solve(level, QUICK);
        assertThat(solution.rating().practisedClears()).isGreaterThan(0.25);
        assertThat(solution.nearestFlower().result().cleared()).isFalse();
        assertThat(ReplayPlayer.fly(
                                LevelCompiler.compile(level), solution.best().replay())
                        .cleared())
                .isTrue();
        assertThat(LocalSearch.isHumanlySteered(solution.best().replay().steer()))
                .isTrue();
    }

    @Test
    void givesOneAnswerOnAnyNumberOfThreads() {
        assertThat(Solver.solve(airlock(), QUICK.withThreads(3)).best())
                .isEqualTo(Solver.solve(airlock(), QUICK.withThreads(1)).best());
    }

    @Test
    void reportsTheFlowersBehindAGateThatNothingOpens() {
        Level level = level(
                2000,
                30,
                List.of(
                        row(400, 1),
                        door(900, "when", "!a"),
                        List.of(flower("shut in", 1200, 700), key("a", SwitchMode.ONCE, 1500, 150))));
        assertThat(Solver.solve(level, QUICK).unreachedFlowers()).containsExactly("shut in");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void answersTrulyOnACrowdOfRandomObjects(int seed) {
        Level level = SampleLevels.randomChanging(new Random(seed));
        Candidate best = Solver.solve(level, SearchOptions.ofEffort(1)).best();
        assertThat(ReplayPlayer.fly(LevelCompiler.compile(level), best.replay()))
                .isEqualTo(best.result());
    }

    @Test
    void aSimulatedPlayerTouchesAKeyThatItsRouteOnlyGrazes() {
        Level level = board(
                1600,
                600,
                10,
                key("a", SwitchMode.ONCE, 600, 351),
                wall(1000, 0, 1000, 600).with("when", "!a"),
                flower("behind", 1200, 300).with("radius", 100.0));
        CompiledLevel compiled = LevelCompiler.compile(level);
        Candidate straight = Candidate.fly(compiled, Replay.of(Launch.of(0, 0, 0.3), List.of()));

        DifficultyRating rating = new PlayerSimulation(compiled, Runnable::run, () -> false).rate(List.of(straight));

        assertThat(rating.practisedClears()).isGreaterThan(0.95);
        assertThat(rating.newcomerClears()).isGreaterThan(0.6);
    }
}
