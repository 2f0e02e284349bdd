package waggle.levels.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.levels.solver.SolverTestLevels.board;
import static waggle.levels.solver.SolverTestLevels.flower;
import static waggle.levels.solver.SolverTestLevels.wasp;
import static waggle.levels.solver.SolverTestLevels.wave;
import static waggle.levels.solver.SolverTestLevels.withPhysics;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.Medals;
import waggle.levels.model.Point;
import waggle.levels.model.Replay;

class DifficultyRatingTest {
    private static final Replay STRAIGHT = Replay.of(Launch.of(0, 0, 0.5), List.of());

    private static DifficultyRating rated(Level level) {
        return Objects.requireNonNull(
                Solver.solve(level, SearchOptions.ofEffort(6)).rating());
    }

    private static Level gate(double gap) {
        return board(
                5000,
                600,
                10,
                flower("rose", 1200, 300),
                wasp(60, 0, new Point(800, 300 - 84 - gap / 2)),
                wasp(60, 0, new Point(800, 300 + 84 + gap / 2)));
    }

    @Test
    void aLevelThatAnyLandingClearsIsGentle() {
        DifficultyRating rating = rated(board(1200, 600, 0));
        assertThat(rating.difficulty()).isZero();
        assertThat(rating.label()).isEqualTo("gentle");
        assertThat(rating.medals()).isEqualTo(Medals.of(0, 0));
    }

    @Test
    void aHigherGoalIsHarder() {
        assertThat(rated(wave(120)).difficulty()).isGreaterThan(rated(wave(60)).difficulty() + 20);
    }

    @Test
    void aNarrowGapIsHarderAndHardestForANewcomer() {
        DifficultyRating narrow = DifficultyRating.of(gate(20), STRAIGHT).orElseThrow();
        assertThat(narrow.difficulty())
                .isGreaterThan(
                        DifficultyRating.of(gate(200), STRAIGHT).orElseThrow().difficulty() + 20);
        assertThat(narrow.newcomerClears()).isLessThan(narrow.practisedClears());
    }

    @Test
    void peopleCorrectABadAimIfTheBeeCanSteer() {
        Level level = board(5000, 3000, 5, flower("far", 2500, 1500));
        assertThat(DifficultyRating.of(level, STRAIGHT).orElseThrow().practisedClears())
                .isGreaterThan(0.9);
        assertThat(DifficultyRating.of(withPhysics(level, Map.of("turnRate", 0.0)), STRAIGHT)
                        .orElseThrow()
                        .practisedClears())
                .isLessThan(0.6);
    }

    @Test
    void medalsRiseFromTheGoalToNoMoreThanWasFlown() {
        Medals medals = rated(wave(40)).medals();
        assertThat(medals.silver()).isStrictlyBetween(40.0, medals.gold());
        assertThat(medals.gold()).isBetween(90.0, 120.0);
    }

    @Test
    void aFlightThatDoesNotClearGivesNoRating() {
        assertThat(DifficultyRating.of(wave(120), STRAIGHT)).isEmpty();
    }

    @Test
    void theHeatMapShowsWhereFlightsGoAndAreStung() {
        CompiledLevel compiled = LevelCompiler.compile(gate(20));
        PlayerSimulation simulation = new PlayerSimulation(compiled, Runnable::run, () -> false);
        assertThat(simulation.rate(List.of(Candidate.fly(compiled, STRAIGHT)))).isNotNull();
        HeatMap heat = simulation.heatMap();
        int row = (int) (300 / heat.cellSize());
        assertThat(heat.visits((int) (200 / heat.cellSize()), row)).isGreaterThan(0.3);
        assertThat(heat.visits(0, 0)).isZero();
        assertThat(IntStream.range(0, heat.columns())
                        .filter(column -> IntStream.range(0, heat.rows()).anyMatch(r -> heat.stings(column, r) > 0)))
                .isNotEmpty()
                .allSatisfy(column -> assertThat(column * heat.cellSize()).isBetween(690.0, 890.0));
    }
}
