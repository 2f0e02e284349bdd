package waggle.web.player.input;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;
import waggle.game.input.GameAction;
import waggle.game.input.GamepadBindings;
import waggle.game.input.gamepad.GamepadState;
import waggle.levels.model.Point;
import waggle.levels.play.DirectionInput;
import waggle.levels.play.PointerControl;
import waggle.levels.play.SteeringInput;

/** The player's input during a level: the held keys, buttons and stick, and a finger or mouse on the board. */
public final class WebPlayerInput implements SteeringInput {
    /** The property of a pointer event that TeaVM has no type for. */
    private interface PointerEventData extends MouseEvent {
        @JSProperty
        int getPointerId();
    }

    private final HeldKeys keys;
    private final WebGamepads gamepads;
    private final Set<GameAction> heldOnScreen = new HashSet<>();
    private @Nullable PointerControl control;
    private double scale = 1;
    private Point pointer = new Point(0, 0);

    /** Only the first finger on the board counts, so that a resting thumb changes nothing. */
    private @Nullable Integer pointerId;

    public WebPlayerInput(HeldKeys keys, WebGamepads gamepads, HTMLElement board) {
        this.keys = keys;
        this.gamepads = gamepads;
        board.addEventListener("pointerdown", (PointerEventData event) -> {
            if (pointerId == null && event.getButton() == MouseEvent.LEFT_BUTTON && control != null) {
                pointerId = event.getPointerId();
                capture(board, event);
                locate(event);
                control.press(pointer.x(), pointer.y());
            }
        });
        board.addEventListener("pointermove", (PointerEventData event) -> {
            if (isFollowed(event) && control != null) {
                locate(event);
                control.move(pointer.x(), pointer.y());
            }
        });
        board.addEventListener("pointerup", (PointerEventData event) -> {
            if (isFollowed(event) && control != null) {
                pointerId = null;
                locate(event);
                control.release(pointer.x(), pointer.y());
            }
        });
        board.addEventListener("pointercancel", (PointerEventData event) -> {
            if (isFollowed(event)) {
                releasePointer();
            }
        });
    }

    /** Makes an element hold an action for as long as it is pressed. */
    public void holdWhilePressed(HTMLElement element, GameAction action) {
        element.addEventListener("pointerdown", (PointerEventData event) -> {
            capture(element, event);
            heldOnScreen.add(action);
        });
        element.addEventListener("pointerup", event -> heldOnScreen.remove(action));
        element.addEventListener("pointercancel", event -> heldOnScreen.remove(action));
    }

    /** {@code newScale} is the number of CSS pixels in one pixel of the design. */
    public void attach(PointerControl newControl, double newScale) {
        releasePointer();
        control = newControl;
        scale = newScale;
    }

    /** Ends a drag without launching, and stops steering by the pointer. */
    public void releasePointer() {
        pointerId = null;
        heldOnScreen.clear();
        if (control != null) {
            control.cancel();
        }
    }

    private boolean isFollowed(PointerEventData event) {
        return pointerId != null && pointerId == event.getPointerId();
    }

    private void locate(MouseEvent event) {
        pointer = new Point(event.getClientX() / scale, event.getClientY() / scale);
    }

    /** Where the pointer last was, in pixels of the design. */
    public Point pointer() {
        return pointer;
    }

    public @Nullable Point dragStart() {
        return control == null ? null : control.dragStart();
    }

    public boolean isHeld(GameAction action) {
        return keys.isHeld(action)
                || heldOnScreen.contains(action)
                || GamepadBindings.buttonOf(action)
                        .filter(gamepads.state().buttons()::contains)
                        .isPresent();
    }

    @Override
    public OptionalDouble targetHeading(double beeX, double beeY) {
        GamepadState pad = gamepads.state();
        return new DirectionInput(
                        axis(GameAction.LEFT, GameAction.RIGHT), axis(GameAction.UP, GameAction.DOWN), pad.x(), pad.y())
                .targetHeading(control, beeX, beeY);
    }

    private int axis(GameAction negative, GameAction positive) {
        return (isHeld(positive) ? 1 : 0) - (isHeld(negative) ? 1 : 0);
    }

    /** The element then gets the pointer's events wherever it goes. This fails for a pointer that has already gone. */
    @JSBody(
            params = {"element", "event"},
            script = "try { element.setPointerCapture(event.pointerId); } catch (gone) {}")
    private static native void capture(HTMLElement element, MouseEvent event);
}
