package waggle.game.control;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;
import waggle.game.engine.Keyboard;
import waggle.game.play.Attempt;
import waggle.game.play.Headings;
import waggle.game.play.Pilot;
import waggle.game.saved.Action;
import waggle.game.ui.Sheet;

/** What the player's hands are doing during a level: the keys that are held, and the pointer on the board. */
public final class Controls implements Pilot {
    private final Keyboard keyboard;
    private final Supplier<Bindings> bindings;
    private UnaryOperator<Point2D> toBoard = UnaryOperator.identity();
    private final DragMark mark = new DragMark();
    private @Nullable Point2D pressedAt;
    private @Nullable Point2D steeringTo;

    public Controls(Keyboard keyboard, Supplier<Bindings> bindings) {
        this.keyboard = keyboard;
        this.bindings = bindings;
    }

    /** Lets drags on a sheet aim and launch, and a held pointer steer. {@code place} maps the pane to the board. */
    public void listenOn(Sheet pad, Attempt attempt, UnaryOperator<Point2D> place, Runnable launch) {
        toBoard = place;
        pad.setPickOnBounds(true);
        pad.getChildren().add(mark);
        pad.setOnMousePressed(event -> {
            letGo();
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
            letGo();
        });
    }

    /** Forgets the pointer, whose release may never be heard. */
    public void letGo() {
        pressedAt = null;
        steeringTo = null;
        mark.setVisible(false);
    }

    public boolean isHeld(Action action) {
        for (KeyCode key : bindings.get().of(action)) {
            if (keyboard.isHeld(key)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public OptionalDouble wantedHeading(double beeX, double beeY) {
        int dx = axis(Action.LEFT, Action.RIGHT);
        int dy = axis(Action.UP, Action.DOWN);
        if (dx != 0 || dy != 0) {
            return OptionalDouble.of(Headings.of(dx, dy));
        }
        if (steeringTo == null) {
            return OptionalDouble.empty();
        }
        Point2D target = toBoard.apply(steeringTo);
        return OptionalDouble.of(Headings.of(target.getX() - beeX, target.getY() - beeY));
    }

    private int axis(Action less, Action more) {
        return (isHeld(more) ? 1 : 0) - (isHeld(less) ? 1 : 0);
    }
}
