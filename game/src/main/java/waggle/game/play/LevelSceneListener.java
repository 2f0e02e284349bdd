package waggle.game.play;

import waggle.levels.flight.FlightResult;
import waggle.levels.model.Replay;

/** Receives a level scene's events, and the player's requests that the scene does not handle itself. */
public interface LevelSceneListener {
    /** The flight has just ended. Its last effects are still playing. */
    void flightEnded(Replay replay, FlightResult result);

    /** The last effects have finished, so the result can be shown. */
    void endEffectsFinished();

    void restart();

    void pause();

    void escapePressed();
}
