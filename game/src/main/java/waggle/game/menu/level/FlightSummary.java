package waggle.game.menu.level;

import org.jspecify.annotations.Nullable;
import waggle.levels.flight.FlightResult;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;

/**
 * The outcome of a flight, for the result screen.
 *
 * @param watched whether the player watched a replay rather than flying
 * @param newBest whether it is the player's best flight so far
 * @param rival how the flight that the player raced ends, or null if this was no race
 */
record FlightSummary(
        Replay replay,
        FlightResult result,
        Medal medal,
        boolean watched,
        boolean newBest,
        @Nullable FlightResult rival) {}
