package waggle.game.menu.level;

import waggle.levels.flight.FlightResult;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;

/**
 * The outcome of a flight, for the result screen.
 *
 * @param watched whether it was a replay, and not the player's own
 * @param newBest whether it is the player's best so far
 */
record FlightSummary(Replay replay, FlightResult result, Medal medal, boolean watched, boolean newBest) {}
