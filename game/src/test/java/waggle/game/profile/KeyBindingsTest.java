package waggle.game.profile;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import waggle.levels.model.JsonRecord;

class KeyBindingsTest {
    private static final KeyBindings USUAL = JsonRecord.defaults(KeyBindings.class);

    @Test
    void aKeyThatIsInUseSwapsPlacesWithTheOneItReplaces() {
        KeyBindings keys = USUAL.bind(GameAction.UP, 0, "R");

        assertThat(keys.of(GameAction.UP)).containsExactly("R", "UP");
        assertThat(keys.of(GameAction.RESTART)).containsExactly("W");
    }

    @Test
    void anEmptyPlaceTakesASecondKey() {
        assertThat(USUAL.bind(GameAction.FAST, 1, "SHIFT").of(GameAction.FAST)).containsExactly("F", "SHIFT");
    }

    @Test
    void noActionGetsTheSameKeyTwice() {
        assertThat(USUAL.bind(GameAction.FAST, 1, "F").of(GameAction.FAST)).containsExactly("F");
        assertThat(USUAL.bind(GameAction.UP, 1, "W").of(GameAction.UP)).containsExactly("UP", "W");
    }
}
