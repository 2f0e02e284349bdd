package waggle.game.app;

import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.SPACE;
import static javafx.scene.input.KeyCode.UP;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import waggle.game.TestLevels;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;

class KeyboardPlayTest extends GameFixture {
    @Test
    void fromTheMenuToAWinAndOnToALoss() throws Exception {
        start(TestLevels.EASY, TestLevels.DEADLY);
        type(DOWN, ENTER);
        awaitText("1. Easy");
        type(ENTER);
        awaitId("launch");
        type(SPACE);

        awaitId("won");
        assertThat(savedProgress().best("test", "levels/1.json").orElseThrow().medal())
                .isEqualTo(Medal.GOLD);

        type(ENTER);
        awaitText("Deadly");
        type(SPACE);
        awaitId("lost");
        awaitText("Stung out");
        assertThat(savedProgress().levels()).hasSize(1);
        assertThat(flights).extracting(Replay::score).containsExactly(10, 0);

        type(KeyCode.R);
        await("a new try", () -> attempt().isAiming());
        type(ESCAPE);
        click("exit");
        awaitText("Gold, best 10");
    }

    @Test
    void theBestFlightComesBackAsAGhostAndCanBeWatched() throws Exception {
        play(TestLevels.EASY);
        type(SPACE);
        awaitId("won");
        click("watch");
        awaitText("End of the replay");
        assertThat(flights).hasSize(1);

        type(KeyCode.R, SPACE);

        await("the ghost", () -> attempt().ghost() != null);
    }

    @Test
    void keysAimAndThenSteerEvenWithShiftHeld() throws Exception {
        play(TestLevels.ENDLESS);
        press(KeyCode.S);
        await("the arrow to point down", () -> attempt().aim().angle() == 90);
        release(KeyCode.S).type(SPACE).press(KeyCode.SHIFT).press(KeyCode.RIGHT);

        await(
                "the bee to fly right",
                () -> attempt().isFlying() && Math.abs(attempt().beeHeading()) < 2);
    }

    @Test
    void losingTheFocusPausesAndReleasesAHeldKey() throws Exception {
        play(TestLevels.ENDLESS);
        type(SPACE).press(UP);
        await("the key", () -> services.engine().pane().keyboard().isHeld(UP));

        // With no display a window never loses the focus, but moving it within the window has the same effect.
        interact(stage.getScene().getRoot()::requestFocus);

        awaitText("Paused");
        assertThat(onFxThread(() -> services.engine().pane().keyboard().isHeld(UP)))
                .isFalse();
    }

    @Test
    void aReboundKeyLaunchesAndIsSaved() throws Exception {
        start(TestLevels.ENDLESS);
        click("settings");
        click("change-keys");
        click("key-launch-1");
        type(KeyCode.X, ESCAPE, ESCAPE);
        click("play");
        awaitId("launch");

        type(SPACE);
        assertThat(onFxThread(() -> attempt().isAiming())).isTrue();
        type(KeyCode.X);
        await("the launch", () -> attempt().isFlying());
        services.profile().flush();
        assertThat(home().resolve("settings.json")).content().contains("\"launch\": \"X ENTER\"");
    }

    @Test
    void f3ShowsTheDebugViewAndControl8WritesNoScreenshot() throws Exception {
        play(TestLevels.EASY);
        push(KeyCode.CONTROL, KeyCode.DIGIT8).type(KeyCode.F3);

        awaitText("position 80.0, 300.0");
        assertThat(Path.of("").toAbsolutePath()).isDirectoryNotContaining("glob:**.png");
    }

    @Test
    void aLargeBoardHasEntitiesOnlyInSightAndPointsToTheHive() throws Exception {
        play(TestLevels.ENDLESS);
        awaitId("minimap");
        int withTheFirstFlower = onFxThread(
                () -> services.engine().gameScene().getGameWorld().getEntities().size());
        type(SPACE).press(KeyCode.F);

        awaitId("hive-arrow");
        await(
                "the flower's entity to go",
                () -> services.engine().gameScene().getGameWorld().getEntities().size() == withTheFirstFlower - 1);
    }
}
