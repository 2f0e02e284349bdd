package waggle.game.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import waggle.game.TestLevels;

class PointerPlayTest extends GameFixture {
    private void dragPointer(double x, double y, double toX, double toY) {
        moveTo(toScreen(x, y), Motion.DIRECT)
                .press(MouseButton.PRIMARY)
                .moveTo(toScreen(toX, toY), Motion.DIRECT)
                .release(MouseButton.PRIMARY);
    }

    @Test
    void fromTheMenuToAWinByDraggingAndOnToALossByTheButton() throws Exception {
        start(TestLevels.EASY, TestLevels.DEADLY);
        click("levels");
        click("level-1");
        awaitId("launch");
        dragPointer(500, 300, 800, 300);

        awaitId("won");
        assertThat(flights.get(0).launch().angle()).isZero();
        assertThat(flights.get(0).launch().power()).isEqualTo(1);

        click("next");
        awaitText("Deadly");
        click("launch");
        awaitId("lost");
        click("again");
        await("a new try", () -> attempt().isAiming());
    }

    @Test
    void aClickWithoutADragDoesNotLaunch() throws Exception {
        play(TestLevels.EASY);
        dragPointer(500, 300, 503, 302);

        assertThat(onFxThread(() -> attempt().isAiming())).isTrue();
    }

    @Test
    void afterAResizeTheBeeStillFliesToWhatThePointerIsOn() throws Exception {
        play("""
                {"width": 1200, "height": 600, "hive": {"x": 600, "y": 500},
                 "physics": {"launchMin": 300, "launchMax": 300, "friction": 0, "turnRate": 3000, "beeRadius": 6},
                 "objects": [{"type": "star", "x": 900, "y": 120, "radius": 6}]}""");
        Supplier<Node> star = () -> services.engine().gameScene().getGameWorld().getEntities().stream()
                .filter(entity -> entity.getZIndex() == 0)
                .findFirst()
                .orElseThrow()
                .getViewComponent()
                .getChildren()
                .get(0);
        interact(() -> {
            stage.setWidth(700);
            stage.setHeight(600);
        });
        await(
                "the board to be painted for the new size",
                () -> star.get().localToScene(0, 0).getX() < 600);
        click("launch");
        var onScreen = onFxThread(() -> star.get().localToScreen(star.get().getLayoutBounds()));

        moveTo(new Point2D(onScreen.getCenterX(), onScreen.getCenterY()), Motion.DIRECT)
                .press(MouseButton.PRIMARY);

        await("the star to be taken", () -> attempt().score() == 25);
    }

    @Test
    void aLockedLevelSaysHowToOpenIt() throws Exception {
        start(TestLevels.EASY, TestLevels.EASY, TestLevels.EASY, TestLevels.EASY);
        click("levels");
        click("level-4");

        awaitText("Clear one of the three levels");
        assertThat(navigator.currentLevel()).isEmpty();
    }
}
