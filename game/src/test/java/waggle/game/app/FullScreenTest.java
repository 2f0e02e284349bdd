package waggle.game.app;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.event.Event;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import waggle.game.TestLevels;

class FullScreenTest extends GameFixture {
    @Test
    void f11AndTheMacShortcutToggleItAndAPlainFDoesNot() throws Exception {
        start(TestLevels.EASY);

        assertThat(isFullScreenAfter(KeyCode.F, false)).isFalse();
        assertThat(isFullScreenAfter(KeyCode.F, true)).isTrue();
        assertThat(isFullScreenAfter(KeyCode.F11, false)).isFalse();
    }

    private boolean isFullScreenAfter(KeyCode key, boolean ctrlCmd) {
        interact(() -> Event.fireEvent(
                stage.getScene().getRoot(),
                new KeyEvent(KeyEvent.KEY_RELEASED, "", "", key, false, ctrlCmd, false, ctrlCmd)));
        return onFxThread(stage::isFullScreen);
    }
}
