package waggle.game.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import waggle.levels.model.JsonRecord;

class KeyBindingsTest {
    private static final KeyBindings DEFAULTS = JsonRecord.defaults(KeyBindings.class);

    @Test
    void aKeyThatIsInUseSwapsPlacesWithTheOneItReplaces() {
        KeyBindings keys = DEFAULTS.bind(GameAction.UP, 0, "R");

        assertThat(keys.of(GameAction.UP)).containsExactly("R", "UP");
        assertThat(keys.of(GameAction.RESTART)).containsExactly("W");
    }

    @Test
    void anActionWithOneKeyTakesASecond() {
        assertThat(DEFAULTS.bind(GameAction.FAST, 1, "SHIFT").of(GameAction.FAST))
                .containsExactly("F", "SHIFT");
    }

    @Test
    void noActionGetsTheSameKeyTwice() {
        assertThat(DEFAULTS.bind(GameAction.FAST, 1, "F").of(GameAction.FAST)).containsExactly("F");
        assertThat(DEFAULTS.bind(GameAction.UP, 1, "W").of(GameAction.UP)).containsExactly("UP", "W");
    }
}
