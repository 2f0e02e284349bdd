package waggle.web.player.state;

import org.jspecify.annotations.Nullable;
import waggle.levels.flight.FlightResult;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;
import waggle.levels.play.RaceVerdict;

/**
 * A flight that has ended, for the result screen.
 *
 * @param watched whether the player watched a replay rather than flying
 * @param verdict null unless the player raced a friend's flight
 */
public record EndedFlight(
        Replay replay,
        FlightResult result,
        Medal medal,
        boolean watched,
        boolean newBest,
        @Nullable RaceVerdict verdict) {}
