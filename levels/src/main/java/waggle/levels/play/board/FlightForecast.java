package waggle.levels.play.board;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.model.Launch;
import waggle.levels.model.Point;
import waggle.levels.play.Attempt;
import waggle.levels.play.InterpolatedFlight;

/** Flies ahead with no steering, to show the player where the bee is going. */
final class FlightForecast {
    private static final int TICKS_PER_DOT = 7;
    private static final int LANDING_TICKS = 4 * Flight.TICKS_PER_SECOND;

    /** A forecast ends where more rules than this are in reach, so that a pile of objects does not stall the frames. */
    private static final int MOST_RULES = 2_000;

    private final Attempt attempt;
    private final Flight ahead;

    FlightForecast(Attempt attempt) {
        this.attempt = attempt;
        ahead = Flight.launch(attempt.compiledLevel(), attempt.aimedLaunch());
    }

    /** Null once the bee is launched. */
    @Nullable
    AimGuide aim() {
        if (attempt.bee() != null) {
            return null;
        }
        Launch launch = attempt.aimedLaunch();
        ahead.relaunch(launch.tick(), launch.angle(), launch.power());

        List<Point> dots = new ArrayList<>(AimGuide.MOST_DOTS);
        while (dots.size() < AimGuide.MOST_DOTS && fly(TICKS_PER_DOT)) {
            dots.add(new Point(ahead.x(), ahead.y()));
        }
        return new AimGuide(launch.angle(), launch.power(), dots);
    }

    /** Where the bee will land, during the last seconds of the player's own flight. Otherwise null. */
    @Nullable
    Point landing() {
        InterpolatedFlight bee = attempt.bee();
        if (bee == null || !attempt.isFlying() || attempt.isWatching()) {
            return null;
        }
        ahead.copyFrom(bee.flight());

        fly(LANDING_TICKS);
        return ahead.outcome() == FlightOutcome.LANDED ? new Point(ahead.x(), ahead.y()) : null;
    }

    /** Returns whether the flight was followed for all these ticks, and goes on after them. */
    private boolean fly(int ticks) {
        for (int tick = 0; tick < ticks && !ahead.isOver(); tick++) {
            if (ahead.rulesInReach() > MOST_RULES) {
                return false;
            }
            ahead.step(0);
        }
        return !ahead.isOver();
    }
}
