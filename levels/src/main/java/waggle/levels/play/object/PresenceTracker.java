package waggle.levels.play.object;

import org.jspecify.annotations.Nullable;
import waggle.levels.model.LevelObject;
import waggle.levels.play.Attempt;
import waggle.levels.play.InterpolatedFlight;

/** Tracks whether an object is present, and times the short fade after it appears or vanishes. */
final class PresenceTracker {
    private static final double FADE_SECONDS = 0.22;
    private static final double FIRST_OPACITY = 0.3;

    private final Attempt attempt;
    private final LevelObject object;
    private @Nullable InterpolatedFlight bee;
    private boolean present;
    private double changedAt = Double.NEGATIVE_INFINITY;

    PresenceTracker(Attempt attempt, LevelObject object) {
        this.attempt = attempt;
        this.object = object;
        bee = attempt.bee();
        present = attempt.board().isPresent(object);
    }

    /**
     * Returns true if the flight has just made the object appear or vanish. A change that a restart causes does not
     * count.
     */
    boolean update() {
        boolean before = present;
        present = attempt.board().isPresent(object);
        if (bee != null && !bee.equals(attempt.bee())) {
            changedAt = Double.NEGATIVE_INFINITY;
            before = present;
        }
        bee = attempt.bee();
        if (present != before) {
            changedAt = attempt.seconds();
        }
        return present != before;
    }

    boolean isPresent() {
        return present;
    }

    double secondsSinceChange() {
        return attempt.seconds() - changedAt;
    }

    double opacity() {
        return Math.min(1, FIRST_OPACITY + secondsSinceChange() / FADE_SECONDS);
    }
}
