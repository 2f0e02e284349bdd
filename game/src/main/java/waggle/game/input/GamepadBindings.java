package waggle.game.input;

import java.util.Map;
import java.util.Optional;
import waggle.game.input.gamepad.GamepadButton;

/** The gamepad button for each action. The buttons are fixed, and muting has none. */
public final class GamepadBindings {
    private static final Map<GameAction, GamepadButton> BUTTONS = Map.of(
            GameAction.UP, GamepadButton.UP,
            GameAction.DOWN, GamepadButton.DOWN,
            GameAction.LEFT, GamepadButton.LEFT,
            GameAction.RIGHT, GamepadButton.RIGHT,
            GameAction.LAUNCH, GamepadButton.A,
            GameAction.MAP, GamepadButton.X,
            GameAction.RESTART, GamepadButton.Y,
            GameAction.FAST, GamepadButton.RIGHT_SHOULDER,
            GameAction.PAUSE, GamepadButton.START);

    private GamepadBindings() {}

    public static Optional<GamepadButton> buttonOf(GameAction action) {
        return Optional.ofNullable(BUTTONS.get(action));
    }

    public static Optional<GameAction> actionOf(GamepadButton button) {
        return BUTTONS.keySet().stream()
                .filter(action -> BUTTONS.get(action) == button)
                .findAny();
    }
}
