package waggle.levels.play;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import waggle.levels.SampleLevels;
import waggle.levels.model.Goal;
import waggle.levels.model.Level;
import waggle.levels.model.Medal;
import waggle.levels.model.Medals;

class ScoreTargetTest {
    private final Level level =
            SampleLevels.board("").with("goal", Goal.of(49.5, true)).with("medals", Medals.of(0, 200));

    @Test
    void theTargetIsTheGoalAndThenEachMedalThatTheLevelOffers() {
        assertThat(ScoreTarget.next(level, 0)).isEqualTo(new ScoreTarget(Medal.NONE, "Goal 50, land on hive", 0));
        assertThat(ScoreTarget.next(level, 50)).isEqualTo(new ScoreTarget(Medal.GOLD, "Gold 200, land on hive", 0.25));
        assertThat(ScoreTarget.next(level, 200)).isEqualTo(new ScoreTarget(Medal.GOLD, "Land on the hive", 1));
    }
}
