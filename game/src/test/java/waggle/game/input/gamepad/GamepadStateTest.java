package waggle.game.input.gamepad;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

class GamepadStateTest {
    private static GamepadState stick(double x, double y) {
        return new GamepadState(1, GamepadFamily.XBOX, Set.of(), x, y);
    }

    @Test
    void aDriftingStickIsAtRestAndATiltKeepsItsAngle() {
        assertThat(stick(0.2, -0.2)).isEqualTo(stick(0, 0));
        assertThat(stick(0.9, 0.1).y()).isEqualTo(0.1);
    }

    @Test
    void aTremblingStickKeepsOneDirection() {
        assertThat(stick(0.55, 0).stickDirection(null)).isNull();
        assertThat(stick(0.65, 0).stickDirection(null)).isEqualTo(GamepadButton.RIGHT);
        assertThat(stick(0.55, 0).stickDirection(GamepadButton.RIGHT)).isEqualTo(GamepadButton.RIGHT);
        assertThat(stick(0.68, -0.72).stickDirection(GamepadButton.RIGHT)).isEqualTo(GamepadButton.RIGHT);
        assertThat(stick(0.2, -0.95).stickDirection(GamepadButton.RIGHT)).isEqualTo(GamepadButton.UP);
        assertThat(stick(0.35, 0).stickDirection(GamepadButton.RIGHT)).isNull();
    }
}
