package waggle.game.menu.level;

import waggle.levels.flight.FlightResult;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;

/**
 * The outcome of a flight, for the result screen.
 *
 * @param watched whether the player watched a replay rather than flying
 * @param newBest whether it is the player's best flight so far
 */
record FlightSummary(Replay replay, FlightResult result, Medal medal, boolean watched, boolean newBest) {}
