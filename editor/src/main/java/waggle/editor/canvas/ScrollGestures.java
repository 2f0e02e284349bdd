package waggle.editor.canvas;

import java.util.concurrent.TimeUnit;
import javafx.scene.input.ScrollEvent;

/**
 * Decides whether scrolling pans or zooms, once for each swipe. JavaFX does not name the device, so it is inferred:
 *
 * <ul>
 *   <li>On macOS and on touch screens, a swipe has start and finish events, and then inertia events.
 *   <li>On Windows, a touchpad sends fractions of a wheel's notch, and its pinch arrives as Ctrl+scroll.
 *   <li>On Linux, a touchpad sends whole notches as a wheel does, so only a swipe that starts sideways pans.
 * </ul>
 */
final class ScrollGestures {
    /** Without start and finish events, a pause this long ends a swipe. */
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    /** This is less than 1/120 of a notch, which is the smallest step on Windows. */
    private static final double NOTCH_TOLERANCE = 0.004;

    private final boolean wheelHasNotches;
    private boolean fingersDown;
    private boolean swiping;
    private boolean hasLastEvent;
    private long lastNanos;
    private boolean zooming;

    /** {@code wheelHasNotches} is false on macOS, where acceleration makes the wheel scroll by any amount. */
    ScrollGestures(boolean wheelHasNotches) {
        this.wheelHasNotches = wheelHasNotches;
    }

    /** Takes every scroll event in order, with the screen's scale. Returns true to zoom and false to pan. */
    boolean zooms(ScrollEvent event, double outputScale, long nanos) {
        if (event.getEventType().equals(ScrollEvent.SCROLL_STARTED)) {
            fingersDown = true;
        }
        boolean continues = hasLastEvent && nanos - lastNanos < PAUSE_NANOS;
        if (fingersDown || event.isInertia() || event.isDirect()) {
            swiping = true;
        } else if (!continues) {
            swiping = isSwipe(event, outputScale);
        }
        // Inertia continues to do what the swipe did when it ended, even after the modifier key is released.
        if (!event.isInertia()) {
            zooming = event.isControlDown() || event.isMetaDown() || !(swiping || event.isShiftDown());
        }
        if (event.getEventType().equals(ScrollEvent.SCROLL_FINISHED)) {
            fingersDown = false;
        }
        hasLastEvent = true;
        lastNanos = nanos;
        return zooming;
    }

    private boolean isSwipe(ScrollEvent event, double outputScale) {
        // Operating systems turn Shift+wheel into sideways scrolling.
        if (event.getDeltaX() != 0) {
            return !event.isShiftDown();
        }
        // JavaFX has divided the notches by the screen's scale.
        double notches = event.getDeltaY() * outputScale / event.getMultiplierY();
        return wheelHasNotches && Math.abs(notches - Math.rint(notches)) > NOTCH_TOLERANCE;
    }
}
