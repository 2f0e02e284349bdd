package waggle.levels.flight;

import java.util.ArrayList;
import java.util.List;
import waggle.levels.model.Launch;
import waggle.levels.model.Replay;
import waggle.levels.model.Steer;

/** Flies a flight from live input, and keeps that input. */
public final class Recording {
    private final Flight flight;
    private final Launch launch;
    private final List<Steer> changes = new ArrayList<>();
    private int steer;

    public Recording(Course course, Launch launch) {
        this.launch = launch;
        flight = Flight.launch(course, launch);
    }

    public Flight flight() {
        return flight;
    }

    public void step(int direction) {
        if (direction != steer && !flight.isOver()) {
            steer = direction;
            changes.add(new Steer(flight.ticks(), direction));
        }
        flight.step(direction);
    }

    /** The input so far, with the level's fingerprint and the score. */
    public Replay replay() {
        return Fingerprint.stamp(Replay.of(launch, changes), flight.course().level(), flight.score());
    }
}
