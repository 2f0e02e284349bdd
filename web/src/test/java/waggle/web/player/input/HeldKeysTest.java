package waggle.web.player.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import waggle.game.input.GameAction;

class HeldKeysTest {
    private final HeldKeys keys = new HeldKeys();

    @Test
    void anActionIsHeldUntilAllItsKeysAreReleased() {
        keys.press("KeyW", "W");
        keys.press("ArrowUp", "ArrowUp");
        keys.release("KeyW");
        assertThat(keys.isHeld(GameAction.UP)).isTrue();

        keys.release("ArrowUp");
        assertThat(keys.isHeld(GameAction.UP)).isFalse();
    }

    @Test
    void otherLayoutsWork() {
        assertThat(keys.press("KeyW", "z")).isEqualTo(GameAction.UP);
        assertThat(keys.press("Semicolon", "m")).isEqualTo(GameAction.MUTE);
        assertThat(keys.press("KeyR", "к")).isEqualTo(GameAction.RESTART);
        assertThat(keys.press("Tab", "Tab")).isNull();
    }
}
