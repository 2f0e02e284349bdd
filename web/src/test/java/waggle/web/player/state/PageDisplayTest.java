package waggle.web.player.state;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import waggle.levels.play.Camera;
import waggle.levels.play.Display;

class PageDisplayTest {
    @Test
    void aDesktopWindowHasTheDesktopGamesScale() {
        assertThat(PageDisplay.of(1280, 720, 1, 68)).isEqualTo(Display.DESIGN);
    }

    @Test
    void anUprightPhoneScrollsAScreenSizedBoardAndAPhoneOnItsSideShowsItWhole() {
        var upright = new Camera(1280, 720, PageDisplay.of(360, 740, 3, 96));
        var sideways = new Camera(1280, 720, PageDisplay.of(740, 360, 3, 58));

        assertThat(upright.zoom()).isGreaterThan(0.55);
        assertThat(upright.view().width()).isGreaterThan(600);
        assertThat(sideways.scrolls()).isFalse();
        assertThat(-sideways.view().top() * sideways.zoom())
                .as("room for the HUD")
                .isGreaterThan(57);
    }

    @Test
    void theCanvasIsAsDenseAsTheScreenUpToTheSizeOf4K() {
        assertThat(PageDisplay.of(390, 844, 3, 96).density()).isEqualTo(3);
        assertThat(PageDisplay.of(3840, 2160, 2, 200).density()).isEqualTo(1);
    }
}
