package waggle.levels.flight;

import java.util.ArrayList;
import java.util.List;
import waggle.levels.model.Launch;
import waggle.levels.model.Replay;
import waggle.levels.model.SteeringChange;

/** Flies a flight from live input, and keeps that input. */
public final class ReplayRecorder {
    private final Flight flight;
    private final Launch launch;
    private final List<SteeringChange> changes = new ArrayList<>();
    private int steer;

    public ReplayRecorder(CompiledLevel compiled, Launch launch) {
        this.launch = launch;
        flight = Flight.launch(compiled, launch);
    }

    public Flight flight() {
        return flight;
    }

    public void step(int direction) {
        if (direction != steer && !flight.isOver()) {
            steer = direction;
            changes.add(new SteeringChange(flight.ticks(), direction));
        }
        flight.step(direction);
    }

    /** The input so far, and nothing else. The web player uses this, because it cannot compute a fingerprint. */
    public Replay input() {
        return Replay.of(launch, changes);
    }

    /** The input so far, with the level's fingerprint and the score. */
    public Replay replay() {
        return LevelFingerprint.withFingerprint(input(), flight.compiled().level(), flight.score());
    }

    /** Returns the input so far, followed by straight flight. It has no score, because its flight has not ended. */
    public Replay releasedReplay() {
        List<SteeringChange> released = new ArrayList<>(changes);
        if (steer != 0) {
            released.add(new SteeringChange(flight.ticks(), 0));
        }
        return Replay.of(launch, released);
    }
}
