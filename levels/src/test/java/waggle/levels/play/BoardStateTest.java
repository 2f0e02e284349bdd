package waggle.levels.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import waggle.levels.model.Launch;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Replay;

class BoardStateTest {
    @Test
    void aTimerOpensItsGateRunsDownAndShutsIt() {
        Attempt attempt = CorridorLevels.attempt(CorridorLevels.TIMED_GATE);
        LevelObject gate = attempt.level().objects().get(1);
        assertThat(attempt.board().isPresent(gate)).isTrue();

        attempt.launch();
        // The touch ends 0.74 s after the launch.
        attempt.advance(1.74);
        assertThat(attempt.board().isPresent(gate)).isFalse();
        assertThat(attempt.board().signal("a").secondsLeft()).isCloseTo(1, within(0.03));
        assertThat(attempt.board().signal("a").shareLeft()).isCloseTo(0.5, within(0.02));

        attempt.advance(1.1);
        assertThat(attempt.board().isPresent(gate)).isTrue();
        assertThat(attempt.board().signal("a").isRunningDown()).isFalse();
    }

    @Test
    void aSignalCountsTheSwitchesThatItStillWaitsFor() {
        Attempt attempt = CorridorLevels.attempt("""
                {"type": "switch", "x": 250, "y": 300, "signal": "a"},
                {"type": "switch", "x": 550, "y": 300, "signal": "a"}""");
        attempt.launch();
        List<SignalStatus> seen = new ArrayList<>();
        for (int second = 0; second < 3; second++) {
            seen.add(attempt.board().signal("a"));
            attempt.advance(1);
        }

        assertThat(seen).extracting(SignalStatus::untouched).containsExactly(2, 1, 0);
        assertThat(seen).extracting(SignalStatus::on).containsExactly(false, false, true);
    }

    @Test
    void aRestartMendsABrokenWallAndAFrozenStateKeepsItWhole() {
        Attempt attempt = CorridorLevels.attempt(CorridorLevels.BRITTLE_WALL);
        LevelObject wall = attempt.level().objects().get(0);
        attempt.aim().drag(1000, 0);
        attempt.launch();
        BoardState atLaunch = attempt.board().frozen();

        attempt.advance(1);
        assertThat(attempt.board().isUsed(wall)).isTrue();
        assertThat(atLaunch.isUsed(wall)).isFalse();

        attempt.restart(null);
        assertThat(attempt.board().isUsed(wall)).isFalse();
    }

    @Test
    void aGhostDoesNotWorkThePlayersSwitches() {
        Attempt attempt = CorridorLevels.attempt(CorridorLevels.TIMED_GATE);
        attempt.restart(Replay.of(Launch.of(0, 0, 0), List.of()));
        attempt.aim().drag(0, 100);
        attempt.launch();

        attempt.advance(2);

        assertThat(attempt.ghost().x()).isGreaterThan(500);
        assertThat(attempt.board().signal("a").on()).isFalse();
    }
}
