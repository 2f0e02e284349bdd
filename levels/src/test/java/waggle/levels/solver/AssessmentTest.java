package waggle.levels.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import waggle.levels.SampleLevels;
import waggle.levels.check.DesignChecks;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Goal;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

class AssessmentTest {
    private static final String ROW = IntStream.range(0, 10)
            .mapToObj(i -> "{'type': 'flower', 'x': " + (400 + 90 * i) + ", 'y': 1000}")
            .collect(Collectors.joining(", "));
    private static final String WALLED_IN =
            ", {'type': 'star', 'id': 'shut', 'x': 900, 'y': 400}, {'type': 'wall', 'points': [[800, 300], [1000, 300], [1000, 500], [800, 500], [800, 300]]}";

    private static Assessment assess(Level level, Replay... known) {
        return new Solver(level, SearchOptions.ofEffort(2))
                .assess(List.of(known), 40, progress -> {})
                .orElseThrow();
    }

    @Test
    void itSuggestsAGoalAndMedalsThatItsFlightClears() {
        Level level = SampleLevels.board(ROW).with("goal", Goal.of(5000, false));
        Assessment assessment = assess(level);
        assertThat(assessment.canBeCleared()).isFalse();
        Level finished = assessment.applyTo(level);
        int best = assessment.best().result().score();
        assertThat(best).isGreaterThanOrEqualTo(100);
        assertThat(finished.goal().score()).isBetween(0.2 * best, 0.6 * best);
        assertThat(finished.medals().gold()).isBetween(finished.goal().score() + 1, (double) best);
        assertThat(finished.proof()).isNotNull();
        assertThat(DesignChecks.of(finished)).isEmpty();
    }

    @Test
    void itNamesTheRewardsThatNothingReaches() {
        Assessment assessment = assess(SampleLevels.board(ROW + WALLED_IN));
        assertThat(assessment.canBeCleared()).isTrue();
        assertThat(assessment.unreachedRewards()).containsExactly("shut");
    }

    @Test
    void aBrokenProofIsRepairedFromItsOwnLaunch() {
        // A launch that no search would think of, and a straight flight that misses the star.
        Replay old = Replay.of(Launch.of(7, 0.123, 0.3), List.of());
        CompiledLevel compiled = LevelCompiler.compile(
                SampleLevels.board("{'type': 'star', 'x': 1000, 'y': 1200}").with("goal", Goal.of(25, false)));
        assertThat(ReplayPlayer.fly(compiled, old).cleared()).isFalse();
        var scheduler = new RoundScheduler(compiled, SearchOptions.ofEffort(1), () -> false, () -> false);
        scheduler.repair(old, new LevelAnalysis(compiled, () -> false));
        assertThat(scheduler.routes().get(0).result().cleared()).isTrue();
        assertThat(scheduler.routes().get(0).replay().launch()).isEqualTo(old.launch());
    }

    @Test
    void anAbortedSearchGivesNothing() {
        Solver solver = new Solver(SampleLevels.board(ROW), SearchOptions.ofEffort(SearchOptions.UNLIMITED_EFFORT));
        assertThat(solver.assess(List.of(), 40, progress -> solver.abort())).isEmpty();
    }
}
