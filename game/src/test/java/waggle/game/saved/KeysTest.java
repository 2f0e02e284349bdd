package waggle.game.saved;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import waggle.levels.model.Part;

class KeysTest {
    private static final Keys USUAL = Part.defaults(Keys.class);

    @Test
    void aKeyThatIsInUseSwapsPlacesWithTheOneItReplaces() {
        Keys keys = USUAL.bind(Action.UP, 0, "R");

        assertThat(keys.of(Action.UP)).containsExactly("R", "UP");
        assertThat(keys.of(Action.RESTART)).containsExactly("W");
    }

    @Test
    void anEmptyPlaceTakesASecondKey() {
        assertThat(USUAL.bind(Action.FAST, 1, "SHIFT").of(Action.FAST)).containsExactly("F", "SHIFT");
    }

    @Test
    void noActionGetsTheSameKeyTwice() {
        assertThat(USUAL.bind(Action.FAST, 1, "F").of(Action.FAST)).containsExactly("F");
        assertThat(USUAL.bind(Action.UP, 1, "W").of(Action.UP)).containsExactly("UP", "W");
    }
}
