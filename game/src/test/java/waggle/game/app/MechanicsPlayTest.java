package waggle.game.app;

import javafx.scene.Parent;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import waggle.game.TestLevels;

class MechanicsPlayTest extends GameFixture {
    @Test
    void aTimerShowsUnderTheScoreOnlyWhileItRuns() throws Exception {
        play(TestLevels.TIMED_GATE.replace("\"seconds\": 2", "\"seconds\": 600"));
        type(KeyCode.SPACE);
        var timers = (Parent) awaitId("timers");

        type(KeyCode.R);
        await("the timer to go", () -> timers.getChildrenUnmodifiable().isEmpty());
    }

    @Test
    void theBeeWearsItsPollenUntilARestart() throws Exception {
        play(TestLevels.CHAIN);
        type(KeyCode.SPACE);
        var tag = (ImageView) awaitId("pollen-tag");

        type(KeyCode.R);
        await("the tag to go", () -> tag.getImage() == null);
    }
}
