package waggle.levels.play;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Point;

/**
 * Turns a mouse or a finger into input: a drag aims and launches, and a pointer held during the flight steers.
 * Positions are in design pixels, measured from the top left corner of the screen.
 */
public final class PointerControl implements SteeringInput {
    private final Attempt attempt;
    private final Supplier<Camera> camera;
    private @Nullable Point dragStart;
    private @Nullable Point steeringTo;

    /** The camera comes from a supplier, because a resize replaces it. */
    public PointerControl(Attempt attempt, Supplier<Camera> camera) {
        this.attempt = attempt;
        this.camera = camera;
    }

    public void press(double x, double y) {
        dragStart = attempt.isAiming() ? new Point(x, y) : null;
        steeringTo = attempt.isAiming() ? null : new Point(x, y);
    }

    public void move(double x, double y) {
        if (dragStart != null && attempt.isAiming()) {
            attempt.aim().drag(x - dragStart.x(), y - dragStart.y());
        } else if (steeringTo != null) {
            steeringTo = new Point(x, y);
        }
    }

    public void release(double x, double y) {
        // A quick flick can end before any movement is reported.
        move(x, y);
        if (dragStart != null && attempt.aim().isDragged()) {
            attempt.launch();
        }
        dragStart = null;
        steeringTo = null;
    }

    /** Ends a drag without launching, and stops steering. Call it whenever the release may never arrive. */
    public void cancel() {
        dragStart = null;
        steeringTo = null;
        attempt.aim().drag(0, 0);
    }

    /** Where the drag that aims the bee began, or null if there is no such drag. */
    public @Nullable Point dragStart() {
        return attempt.isAiming() ? dragStart : null;
    }

    @Override
    public OptionalDouble targetHeading(double beeX, double beeY) {
        if (steeringTo == null) {
            return OptionalDouble.empty();
        }
        Point target = camera.get().toBoard(steeringTo);
        return OptionalDouble.of(Headings.of(target.x() - beeX, target.y() - beeY));
    }
}
