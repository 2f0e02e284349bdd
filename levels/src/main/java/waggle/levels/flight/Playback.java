package waggle.levels.flight;

import java.util.List;
import waggle.levels.model.Replay;
import waggle.levels.model.Steer;

/** Flies a replay, a tick at a time or to its end. */
public final class Playback {
    private final Flight flight;
    private final List<Steer> changes;
    private int next;
    private int steer;

    public Playback(Course course, Replay replay) {
        flight = Flight.launch(course, replay.launch());
        changes = replay.steer();
    }

    public static FlightResult fly(Course course, Replay replay) {
        return new Playback(course, replay).finish();
    }

    public Flight flight() {
        return flight;
    }

    /** The steering of the last tick. */
    public int steer() {
        return steer;
    }

    public void step() {
        while (next < changes.size() && changes.get(next).tick() <= flight.ticks()) {
            steer = changes.get(next++).direction();
        }
        flight.step(steer);
    }

    public FlightResult finish() {
        while (!flight.isOver()) {
            step();
        }
        return flight.result();
    }
}
