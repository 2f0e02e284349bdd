package waggle.levels.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightListener;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.model.Reward;
import waggle.levels.model.SteeringChange;

/** An unfinished flight in a beam, with the input that led to it. Nodes are reused. */
final class SearchNode implements FlightListener {
    private static final Launch UNSET = Launch.of(0, 0, 0);

    final Flight flight;
    /** The points still in each of the analysis's clusters. */
    final float[] pointsLeft;

    /** Null unless the round follows a plan. */
    final @Nullable PlanProgress progress;

    Launch launch = UNSET;
    /** A hash of the switches triggered and the walls broken. It is 0 while the board is in its initial state. */
    int boardState;

    int lastGainTick;
    int changeCount;

    private final int[] clusterOf;
    private final BitSet reached;
    private @Nullable SteeringLink lastChange;

    /** A linked list of steering changes, so that nodes share the changes that they have in common. */
    private record SteeringLink(
            int tick, int direction, @Nullable SteeringLink before) {}

    SearchNode(LevelAnalysis analysis, @Nullable PlanProgress progress, BitSet reached) {
        this.progress = progress;
        this.reached = reached;
        clusterOf = analysis.clusterOf;
        pointsLeft = new float[analysis.clusterPoints.length];
        // A copy is smaller than a launched flight, which reserves room for all of the level's rewards.
        flight = analysis.templateFlight.copy();
        flight.setListener(this);
    }

    void start(Launch newLaunch, LevelAnalysis analysis) {
        launch = newLaunch;
        flight.relaunch(launch.tick(), launch.angle(), launch.power());
        System.arraycopy(analysis.clusterPoints, 0, pointsLeft, 0, pointsLeft.length);
        lastGainTick = 0;
        changeCount = 0;

        lastChange = null;
        boardState = 0;
        if (progress != null) {
            progress.reset();
        }
    }

    void copyFrom(SearchNode other) {
        flight.copyFrom(other.flight);
        System.arraycopy(other.pointsLeft, 0, pointsLeft, 0, pointsLeft.length);
        launch = other.launch;
        lastGainTick = other.lastGainTick;
        changeCount = other.changeCount;

        lastChange = other.lastChange;
        boardState = other.boardState;
        if (progress != null && other.progress != null) {
            progress.copyFrom(other.progress);
        }
    }

    void fly(int direction, int ticks) {
        if (direction != (lastChange == null ? 0 : lastChange.direction)) {
            lastChange = new SteeringLink(flight.ticks(), direction, lastChange);
            changeCount++;
        }
        for (int tick = 0; tick < ticks && !flight.isOver(); tick++) {
            flight.step(direction);
        }
    }

    Candidate toCandidate() {
        List<SteeringChange> changes = new ArrayList<>(changeCount);
        for (SteeringLink change = lastChange; change != null; change = change.before) {
            changes.add(new SteeringChange(change.tick, change.direction));
        }
        Collections.reverse(changes);
        return new Candidate(Replay.of(launch, changes), flight.result());
    }

    @Override
    public void on(FlightEvent event, int object, double x, double y, double amount) {
        if (event.general() == FlightEvent.NECTAR || event.general() == FlightEvent.REWARD) {
            reached.set(object);
            lastGainTick = flight.ticks();
            if (clusterOf[object] >= 0) {
                pointsLeft[clusterOf[object]] -= (float) amount / multiplierOf(object);
            }
        } else if (event.general() == FlightEvent.SWITCH || event.general() == FlightEvent.BREAK) {
            boardState ^= (object + 1) * 0x9E3779B1;
        }
        if (progress != null) {
            progress.on(event, object, amount, flight);
        }
    }

    // The flower that gives nectar is nearly always the last that gave pollen.
    private int multiplierOf(int reward) {
        Level level = flight.compiled().level();
        return level.hasChains() && ((Reward) level.objects().get(reward)).species() != null
                ? flight.compiled().chain().count(flight)
                : 1;
    }
}
