package waggle.game.input;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;

/** The saved key bindings, as JavaFX key codes. Unknown key names are ignored. */
public final class KeyCodeBindings {
    /** Keys with a fixed use, which cannot be bound. */
    public static final Set<KeyCode> RESERVED = Set.of(KeyCode.ESCAPE, KeyCode.F3, KeyCode.F11, KeyCode.UNDEFINED);

    private final Map<GameAction, List<KeyCode>> codes = new EnumMap<>(GameAction.class);

    public KeyCodeBindings(KeyBindings keys) {
        for (GameAction action : GameAction.values()) {
            codes.put(
                    action,
                    keys.of(action).stream().flatMap(KeyCodeBindings::code).toList());
        }
    }

    private static Stream<KeyCode> code(String name) {
        return Arrays.stream(KeyCode.values()).filter(code -> code.name().equalsIgnoreCase(name));
    }

    public List<KeyCode> of(GameAction action) {
        return codes.getOrDefault(action, List.of());
    }

    public boolean binds(GameAction action, KeyCode key) {
        return of(action).contains(key);
    }

    /** The name of an action's first key, for prompts. */
    public String name(GameAction action) {
        return of(action).isEmpty() ? "no key" : of(action).get(0).getName();
    }
}
