package waggle.web.player.input;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import waggle.game.input.GameAction;

/** The keys that are held, and the action of each. Tab is left to the browser, so the whole board has another key. */
public final class HeldKeys {
    /** By a key's place, so that the four letters form a cross on any layout. */
    private static final Map<String, GameAction> BY_CODE = Map.of(
            "KeyW", GameAction.UP,
            "KeyA", GameAction.LEFT,
            "KeyS", GameAction.DOWN,
            "KeyD", GameAction.RIGHT,
            "ArrowUp", GameAction.UP,
            "ArrowLeft", GameAction.LEFT,
            "ArrowDown", GameAction.DOWN,
            "ArrowRight", GameAction.RIGHT,
            "Space", GameAction.LAUNCH);

    /** By a key's label, which the prompts name. */
    private static final Map<String, GameAction> BY_LABEL = Map.of(
            "enter", GameAction.LAUNCH,
            "r", GameAction.RESTART,
            "p", GameAction.PAUSE,
            "f", GameAction.FAST,
            "b", GameAction.MAP,
            "m", GameAction.MUTE);

    private final Map<String, GameAction> held = new HashMap<>();

    /** Takes a key event's {@code code} and {@code key}, and returns the key's action, if it has one. */
    public @Nullable GameAction press(String code, String label) {
        GameAction action = BY_LABEL.getOrDefault(label.toLowerCase(Locale.ROOT), BY_CODE.get(code));
        if (action == null && code.startsWith("Key") && label.charAt(0) > 'z') {
            // A layout with no Latin letters has the keys where an English one does.
            action = BY_LABEL.get(code.substring("Key".length()).toLowerCase(Locale.ROOT));
        }
        if (action != null) {
            held.put(code, action);
        }
        return action;
    }

    public void release(String code) {
        held.remove(code);
    }

    /** Call it when the page loses the focus, because the releases will not arrive. */
    public void releaseAll() {
        held.clear();
    }

    boolean isHeld(GameAction action) {
        return held.containsValue(action);
    }
}
