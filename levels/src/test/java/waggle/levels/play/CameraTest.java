package waggle.levels.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CameraTest {
    @Test
    void aBoardThatNearlyFitsIsShownWhole() {
        var camera = new Camera(1500, 800, Display.DESIGN);

        assertThat(camera.scrolls()).isFalse();
        assertThat(camera.view().contains(0, 0)).isTrue();
        assertThat(camera.view().contains(1500, 800)).isTrue();
    }

    @Test
    void onALargeBoardItLooksAheadOfTheBee() {
        var camera = new Camera(9000, 9000, Display.DESIGN);
        camera.jumpTo(4000, 4000);
        camera.follow(4000, 4000, 0, 500, 5);

        assertThat(camera.scrolls()).isTrue();
        assertThat(camera.view().centre().x()).isCloseTo(4300, within(1.0));
    }

    @Test
    void theBeeIsInSightInTheFrameAfterAWarp() {
        var camera = new Camera(9000, 9000, Display.DESIGN);
        camera.follow(8000, 7000, 45, 900, 1.0 / 60);

        assertThat(camera.view().contains(8000, 7000)).isTrue();
    }

    @Test
    void atDoubleDensityItPaintsTwiceAsManyPixelsAndStaysOnWholeOnes() {
        var camera = new Camera(9000, 9000, new Display(1000, 700, 2));
        camera.jumpTo(1234.567, 2345.678);
        double left = camera.view().left() * camera.pixelsPerUnit();

        assertThat(camera.pixelsPerUnit()).isEqualTo(2 * camera.zoom());
        assertThat(left).isCloseTo(Math.rint(left), within(1e-9));
    }
}
