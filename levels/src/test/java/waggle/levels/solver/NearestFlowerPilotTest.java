package waggle.levels.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.levels.solver.SolverTestLevels.board;
import static waggle.levels.solver.SolverTestLevels.flower;
import static waggle.levels.solver.SolverTestLevels.wall;
import static waggle.levels.solver.SolverTestLevels.wave;

import java.util.List;
import org.junit.jupiter.api.Test;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Level;
import waggle.levels.model.Medal;

class NearestFlowerPilotTest {
    @Test
    void followsARowOfFlowersAndItsReplayRepeatsTheFlight() {
        Candidate best = bestFlight(wave(10));
        assertThat(best.result().score()).isGreaterThan(60);
        assertThat(Candidate.fly(LevelCompiler.compile(wave(10)), best.replay()))
                .isEqualTo(best);
    }

    @Test
    void ignoresAFlowerThatIsNotThere() {
        Level level =
                board(3000, 2000, 10, flower("absent", 300, 1000).with("when", "never"), flower("rose", 2000, 300));
        assertThat(bestFlight(level).result().score()).isEqualTo(10);
    }

    @Test
    void doesNotGoRoundAWall() {
        Level level = board(3000, 3000, 10, wall(600, 300, 600, 2700), flower("behind", 700, 1500));
        assertThat(bestFlight(level).medal(level)).isEqualTo(Medal.NONE);
    }

    // Levels are judged by how badly it does on them, so it must not get weaker.
    @Test
    void earnsSilverOnMostOfTheFirstThreeWorlds() {
        List<Medal> medals = CampaignTest.files().stream()
                .filter(file -> List.of("meadow", "autumn", "twilight")
                        .contains(file.getName(1).toString()))
                .map(file -> LevelReader.read(file).orThrow())
                .map(level -> bestFlight(level).medal(level))
                .toList();
        assertThat(medals)
                .filteredOn(medal -> medal.compareTo(Medal.SILVER) >= 0)
                .hasSize(24);
        assertThat(medals).filteredOn(medal -> medal == Medal.GOLD).hasSize(14);
    }

    private static Candidate bestFlight(Level level) {
        return NearestFlowerPilot.best(LevelCompiler.compile(level), () -> false);
    }
}
