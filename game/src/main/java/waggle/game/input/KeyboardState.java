package waggle.game.input;

import com.almasb.fxgl.input.Input;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Tracks which keys are down, whatever the modifiers and across changes of scene, and clears them when the focus leaves
 * the game. FXGL's own bindings do none of this.
 */
public final class KeyboardState {
    private final Node owner;
    private final Set<KeyCode> held = EnumSet.noneOf(KeyCode.class);
    private boolean repeating;

    public KeyboardState(Node owner) {
        this.owner = owner;
        owner.addEventFilter(KeyEvent.KEY_PRESSED, event -> repeating = !held.add(event.getCode()));
        owner.addEventFilter(KeyEvent.KEY_RELEASED, event -> held.remove(event.getCode()));
        owner.focusWithinProperty().addListener((property, old, focused) -> held.clear());
    }

    /** Forwards plain keys to FXGL and consumes them. Shortcuts bubble up, and reach FXGL through the window. */
    public void sendTo(Supplier<Input> frontInput) {
        owner.addEventHandler(KeyEvent.ANY, event -> {
            if (!event.isShortcutDown() && !event.isAltDown()) {
                frontInput.get().fireEventViaHandlers(event);
                event.consume();
            }
        });
    }

    public boolean isHeld(KeyCode key) {
        return held.contains(key);
    }

    /** Whether the press being handled only repeats a key that is held. */
    public boolean isRepeating() {
        return repeating;
    }

    /** A handler for a scene's input that ignores keys typed elsewhere in the window, which FXGL also receives. */
    public EventHandler<KeyEvent> handler(Consumer<KeyEvent> action) {
        return event -> {
            if (owner.equals(event.getTarget())) {
                action.accept(event);
            }
        };
    }
}
