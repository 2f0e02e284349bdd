package waggle.web.player.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.gamepad.Gamepad;
import waggle.game.input.gamepad.GamepadButton;
import waggle.game.input.gamepad.GamepadFamily;
import waggle.game.input.gamepad.GamepadState;

/** Reads the browser's gamepads as if they were one. A browser must be asked for their state in every frame. */
public final class WebGamepads {
    /** The place of each button in the standard layout of the Gamepad API. */
    private static final Map<GamepadButton, Integer> PLACES = Map.of(
            GamepadButton.A, 0,
            GamepadButton.B, 1,
            GamepadButton.X, 2,
            GamepadButton.Y, 3,
            GamepadButton.RIGHT_SHOULDER, 5,
            GamepadButton.START, 9,
            GamepadButton.UP, 12,
            GamepadButton.DOWN, 13,
            GamepadButton.LEFT, 14,
            GamepadButton.RIGHT, 15);

    private static final GamepadState UNTOUCHED = new GamepadState(0, GamepadFamily.XBOX, Set.of(), 0, 0);

    private GamepadState state = UNTOUCHED;
    private @Nullable GamepadButton stickDirection;

    /** Reads the pads, and returns the buttons that have been pressed since the last call, with the stick as a button. */
    public List<GamepadButton> poll() {
        Set<GamepadButton> before = state.buttons();
        state = UNTOUCHED;
        JSArrayReader<Gamepad> pads = connectedPads();
        for (int i = 0; i < pads.getLength() && !state.isTouched(); i++) {
            state = read(pads.get(i));
        }
        List<GamepadButton> pressed = new ArrayList<>(state.buttons());
        pressed.removeAll(before);
        GamepadButton direction = state.stickDirection(stickDirection);
        if (direction != null && direction != stickDirection) {
            pressed.add(direction);
        }
        stickDirection = direction;
        return pressed;
    }

    private static GamepadState read(Gamepad pad) {
        Set<GamepadButton> held = new HashSet<>();
        for (Map.Entry<GamepadButton, Integer> place : PLACES.entrySet()) {
            if (isPressed(pad, place.getValue())) {
                held.add(place.getKey());
            }
        }
        return new GamepadState(pad.getIndex(), GamepadFamily.XBOX, held, axis(pad, 0), axis(pad, 1));
    }

    GamepadState state() {
        return state;
    }

    public static boolean isAnyConnected() {
        return connectedPads().getLength() > 0;
    }

    /** A frame or a page that is not secure may have no access to gamepads. */
    @JSBody(
            script =
                    "try { return Array.from(navigator.getGamepads()).filter(Boolean); } catch (refused) { return []; }")
    private static native JSArrayReader<Gamepad> connectedPads();

    @JSBody(
            params = {"pad", "place"},
            script = "return place < pad.buttons.length && pad.buttons[place].pressed;")
    private static native boolean isPressed(Gamepad pad, int place);

    @JSBody(
            params = {"pad", "place"},
            script = "return pad.axes[place] || 0;")
    private static native double axis(Gamepad pad, int place);
}
