package waggle.game.ui;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import waggle.game.input.GameAction;
import waggle.game.input.KeyCodeBindings;
import waggle.game.input.gamepad.GamepadFamily;

/**
 * Makes prompts that name the controls of the device in use.
 *
 * @param gamepad the family of the pad in use; empty if no pad is in use
 */
public record ControlPrompts(KeyCodeBindings keys, ObservableValue<Optional<GamepadFamily>> gamepad) {
    /** Shows the first node while the keyboard or the pointer is in use, and the second while a pad is. */
    public Region byDevice(Supplier<Node> forKeyboard, Function<GamepadFamily, Node> forGamepad) {
        var prompt = new StackPane();
        prompt.setPickOnBounds(false);
        Consumer<Optional<GamepadFamily>> show =
                family -> prompt.getChildren().setAll(family.map(forGamepad).orElseGet(forKeyboard));
        ChangeListener<Optional<GamepadFamily>> listener = (property, old, family) -> show.accept(family);
        // Only the prompt holds its listener strongly, so that a closed screen can be collected.
        prompt.setUserData(listener);
        gamepad.addListener(new WeakChangeListener<>(listener));
        show.accept(gamepad.getValue());
        return prompt;
    }

    /** A picture of an action's key or button. */
    public Node cap(GameAction action) {
        return byDevice(() -> UiTheme.keyCap(keys.name(action)), family -> GamepadCaps.of(family, action));
    }
}
