package waggle.game.input;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;
import waggle.game.fxgl.KeyboardState;
import waggle.game.gamepad.GamepadInput;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.Headings;
import waggle.game.gameplay.SteeringInput;
import waggle.game.profile.GameAction;
import waggle.game.ui.ScaledLayer;

/** The player's input during a level: the keys and buttons that are held, the stick, and the pointer on the board. */
public final class PlayerInput implements SteeringInput {
    private final KeyboardState keyboard;
    private final GamepadInput gamepad;
    private final Supplier<KeyCodeBindings> bindings;
    private UnaryOperator<Point2D> toBoard = UnaryOperator.identity();
    private final DragIndicator dragIndicator = new DragIndicator();
    private @Nullable Point2D pressedAt;
    private @Nullable Point2D steeringTo;

    public PlayerInput(KeyboardState keyboard, GamepadInput gamepad, Supplier<KeyCodeBindings> bindings) {
        this.gamepad = gamepad;
        this.keyboard = keyboard;
        this.bindings = bindings;
    }

    /** Makes drags on a layer aim and launch, and a held pointer steer. */
    public void attachTo(ScaledLayer layer, Attempt attempt, UnaryOperator<Point2D> paneToBoard, Runnable launch) {
        toBoard = paneToBoard;
        layer.setPickOnBounds(true);
        layer.getChildren().add(dragIndicator);
        layer.setOnMousePressed(event -> {
            releasePointer();
            if (event.getButton() != MouseButton.PRIMARY) {
                attempt.aim().drag(0, 0);
            } else if (attempt.isAiming()) {
                pressedAt = new Point2D(event.getX(), event.getY());
            } else {
                steeringTo = layer.localToParent(event.getX(), event.getY());
            }
        });
        layer.setOnMouseDragged(event -> {
            if (pressedAt != null && attempt.isAiming()) {
                attempt.aim().drag(event.getX() - pressedAt.getX(), event.getY() - pressedAt.getY());
                dragIndicator.show(pressedAt, event.getX(), event.getY());
            } else if (steeringTo != null) {
                steeringTo = layer.localToParent(event.getX(), event.getY());
            }
        });
        layer.setOnMouseReleased(event -> {
            if (pressedAt != null) {
                // A quick flick can end before any drag is reported.
                attempt.aim().drag(event.getX() - pressedAt.getX(), event.getY() - pressedAt.getY());
                if (attempt.aim().isDragged()) {
                    launch.run();
                }
            }
            releasePointer();
        });
    }

    /** Resets the pointer's state, since its release event may never arrive. */
    public void releasePointer() {
        pressedAt = null;
        steeringTo = null;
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
        int dx = axis(GameAction.LEFT, GameAction.RIGHT);
        int dy = axis(GameAction.UP, GameAction.DOWN);
        if (dx != 0 || dy != 0) {
            return OptionalDouble.of(Headings.of(dx, dy));
        }
        Point2D stick = gamepad.stick();
        if (!stick.equals(Point2D.ZERO)) {
            return OptionalDouble.of(Headings.of(stick.getX(), stick.getY()));
        }
        if (steeringTo == null) {
            return OptionalDouble.empty();
        }
        Point2D target = toBoard.apply(steeringTo);
        return OptionalDouble.of(Headings.of(target.getX() - beeX, target.getY() - beeY));
    }

    private int axis(GameAction negative, GameAction positive) {
        return (isHeld(positive) ? 1 : 0) - (isHeld(negative) ? 1 : 0);
    }
}
