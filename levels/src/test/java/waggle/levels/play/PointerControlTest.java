package waggle.levels.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import waggle.levels.model.Launch;
import waggle.levels.model.Point;

class PointerControlTest {
    private final Attempt attempt = CorridorLevels.attempt("");
    private final Camera camera = new Camera(9000, 600, new Display(640, 360, 2));
    private final PointerControl pointer = new PointerControl(attempt, () -> camera);

    @Test
    void aFlickWithNoReportedMovementLaunchesAlongItself() {
        pointer.press(500, 300);
        pointer.release(500, 540);

        assertThat(attempt.replay().orElseThrow().launch()).isEqualTo(Launch.of(0, 90, 1));
    }

    @Test
    void aClickACancelledDragAndADragBackToItsStartDoNotLaunch() {
        pointer.press(500, 300);
        pointer.release(503, 300);
        pointer.press(500, 300);
        pointer.move(700, 300);
        pointer.cancel();
        pointer.release(700, 300);
        pointer.press(500, 300);
        pointer.move(700, 300);
        pointer.release(500, 300);

        assertThat(attempt.isAiming()).isTrue();
    }

    @Test
    void aHeldPointerSteersToThePlaceUnderItUntilItIsReleased() {
        attempt.launch();
        Point middle = camera.view().centre();

        pointer.press(Display.DESIGN_WIDTH / 2.0, Display.DESIGN_HEIGHT / 2.0);
        assertThat(pointer.targetHeading(middle.x() - 50, middle.y() - 50)).hasValueCloseTo(45.0, within(1e-6));

        pointer.release(0, 0);
        assertThat(pointer.targetHeading(0, 0)).isEmpty();
    }
}
