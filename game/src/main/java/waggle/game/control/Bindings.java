package waggle.game.control;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import waggle.game.saved.Action;
import waggle.game.saved.Keys;

/** The saved key bindings, as JavaFX's keys. A name that is no key's is passed over. */
public final class Bindings {
    /** Keys with a fixed use, which cannot be bound. */
    public static final Set<KeyCode> RESERVED = Set.of(KeyCode.ESCAPE, KeyCode.F3, KeyCode.F11, KeyCode.UNDEFINED);

    private final Map<Action, List<KeyCode>> codes = new EnumMap<>(Action.class);

    public Bindings(Keys keys) {
        for (Action action : Action.values()) {
            codes.put(action, keys.of(action).stream().flatMap(Bindings::code).toList());
        }
    }

    private static Stream<KeyCode> code(String name) {
        return Arrays.stream(KeyCode.values()).filter(code -> code.name().equalsIgnoreCase(name));
    }

    public List<KeyCode> of(Action action) {
        return codes.getOrDefault(action, List.of());
    }

    public boolean binds(Action action, KeyCode key) {
        return of(action).contains(key);
    }

    /** The name of an action's first key, for prompts. */
    public String name(Action action) {
        return of(action).isEmpty() ? "no key" : of(action).get(0).getName();
    }
}
