package waggle.game.input;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;
import waggle.game.fxgl.KeyboardState;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.Headings;
import waggle.game.gameplay.SteeringInput;
import waggle.game.profile.GameAction;
import waggle.game.ui.ScaledLayer;

/** What the player's hands are doing during a level: the keys that are held, and the pointer on the board. */
public final class PlayerInput implements SteeringInput {
    private final KeyboardState keyboard;
    private final Supplier<KeyCodeBindings> bindings;
    private UnaryOperator<Point2D> toBoard = UnaryOperator.identity();
    private final DragIndicator mark = new DragIndicator();
    private @Nullable Point2D pressedAt;
    private @Nullable Point2D steeringTo;

    public PlayerInput(KeyboardState keyboard, Supplier<KeyCodeBindings> bindings) {
        this.keyboard = keyboard;
        this.bindings = bindings;
    }

    /** Lets drags on a sheet aim and launch, and a held pointer steer. {@code place} maps the pane to the board. */
    public void attachTo(ScaledLayer pad, Attempt attempt, UnaryOperator<Point2D> place, Runnable launch) {
        toBoard = place;
        pad.setPickOnBounds(true);
        pad.getChildren().add(mark);
        pad.setOnMousePressed(event -> {
            releasePointer();
            if (event.getButton() != MouseButton.PRIMARY) {
                attempt.aim().drag(0, 0);
            } else if (attempt.isAiming()) {
                pressedAt = new Point2D(event.getX(), event.getY());
            } else {
                steeringTo = pad.localToParent(event.getX(), event.getY());
            }
        });
        pad.setOnMouseDragged(event -> {
            if (pressedAt != null && attempt.isAiming()) {
                attempt.aim().drag(event.getX() - pressedAt.getX(), event.getY() - pressedAt.getY());
                mark.show(pressedAt, event.getX(), event.getY());
            } else if (steeringTo != null) {
                steeringTo = pad.localToParent(event.getX(), event.getY());
            }
        });
        pad.setOnMouseReleased(event -> {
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

    /** Forgets the pointer, whose release may never be heard. */
    public void releasePointer() {
        pressedAt = null;
        steeringTo = null;
        mark.setVisible(false);
    }

    public boolean isHeld(GameAction action) {
        for (KeyCode key : bindings.get().of(action)) {
            if (keyboard.isHeld(key)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public OptionalDouble targetHeading(double beeX, double beeY) {
        int dx = axis(GameAction.LEFT, GameAction.RIGHT);
        int dy = axis(GameAction.UP, GameAction.DOWN);
        if (dx != 0 || dy != 0) {
            return OptionalDouble.of(Headings.of(dx, dy));
        }
        if (steeringTo == null) {
            return OptionalDouble.empty();
        }
        Point2D target = toBoard.apply(steeringTo);
        return OptionalDouble.of(Headings.of(target.getX() - beeX, target.getY() - beeY));
    }

    private int axis(GameAction less, GameAction more) {
        return (isHeld(more) ? 1 : 0) - (isHeld(less) ? 1 : 0);
    }
}
