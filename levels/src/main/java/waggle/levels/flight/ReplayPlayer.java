package waggle.levels.flight;

import java.util.List;
import waggle.levels.model.Replay;
import waggle.levels.model.SteeringChange;

/** Flies a replay, a tick at a time or to its end. */
public final class ReplayPlayer {
    private final Flight flight;
    private final List<SteeringChange> changes;
    private int next;
    private int steer;

    public ReplayPlayer(CompiledLevel compiled, Replay replay) {
        flight = Flight.launch(compiled, replay.launch());
        changes = replay.steer();
    }

    public static FlightResult fly(CompiledLevel compiled, Replay replay) {
        return new ReplayPlayer(compiled, replay).finish();
    }

    public Flight flight() {
        return flight;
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
