package waggle.game.play;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;
import waggle.game.input.GameAction;
import waggle.game.input.GamepadBindings;
import waggle.game.input.KeyCodeBindings;
import waggle.game.input.KeyboardState;
import waggle.game.input.gamepad.GamepadInput;
import waggle.game.ui.ScaledLayer;
import waggle.levels.model.Point;
import waggle.levels.play.DirectionInput;
import waggle.levels.play.PointerControl;
import waggle.levels.play.SteeringInput;

/** The player's input during a level: the keys and buttons that are held, the stick, and the pointer on the board. */
public final class PlayerInput implements SteeringInput {
    private final KeyboardState keyboard;
    private final GamepadInput gamepad;
    private final Supplier<KeyCodeBindings> bindings;
    private final DragIndicator dragIndicator = new DragIndicator();

    private @Nullable PointerControl pointer;

    public PlayerInput(KeyboardState keyboard, GamepadInput gamepad, Supplier<KeyCodeBindings> bindings) {
        this.gamepad = gamepad;
        this.keyboard = keyboard;
        this.bindings = bindings;
    }

    /** Passes the pointer's events on a layer to a control, and shows the drag that aims. */
    public void attachTo(ScaledLayer layer, PointerControl control) {
        pointer = control;
        layer.setPickOnBounds(true);
        layer.getChildren().add(dragIndicator);
        layer.setOnMousePressed(event -> {
            releasePointer();
            if (event.getButton() == MouseButton.PRIMARY) {
                control.press(event.getX(), event.getY());
            }
        });
        layer.setOnMouseDragged(event -> {
            control.move(event.getX(), event.getY());
            Point start = control.dragStart();
            if (start != null) {
                dragIndicator.show(start, event.getX(), event.getY());
            }
        });
        layer.setOnMouseReleased(event -> {
            control.release(event.getX(), event.getY());
            dragIndicator.setVisible(false);
        });
    }

    /** Resets the pointer's state, since its release event may never arrive. */
    public void releasePointer() {
        if (pointer != null) {
            pointer.cancel();
        }
        dragIndicator.setVisible(false);
    }

    public boolean isHeld(GameAction action) {
        for (KeyCode key : bindings.get().of(action)) {
            if (keyboard.isHeld(key)) {
                return true;
            }
        }
        return GamepadBindings.buttonOf(action).filter(gamepad::isHeld).isPresent();
    }

    @Override
    public OptionalDouble targetHeading(double beeX, double beeY) {
        Point2D stick = gamepad.stick();
        return new DirectionInput(
                        axis(GameAction.LEFT, GameAction.RIGHT),
                        axis(GameAction.UP, GameAction.DOWN),
                        stick.getX(),
                        stick.getY())
                .targetHeading(pointer, beeX, beeY);
    }

    private int axis(GameAction negative, GameAction positive) {
        return (isHeld(positive) ? 1 : 0) - (isHeld(negative) ? 1 : 0);
    }
}
