package waggle.levels.solver;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Flower;
import waggle.levels.model.Point;

/** A bee at the end of an unfinished plan, in a rough model of the rules that knows only stops and distances. */
final class PlanState {
    /** The stop of a plan's first state, where the bee may be anywhere. */
    static final int START = -1;

    final @Nullable PlanState before;
    final int stop;
    Point position;
    /** The heading, or zero if it is free or unknown. */
    double dx;

    double dy;
    double range;
    double flown;
    /** The time since the launch. */
    double seconds;

    double points;
    /** A bonus that encourages plans to try switches, whose benefit shows only later. */
    double curiosity;
    /** Whether the rest of the plan depends on the bee touching this stop. */
    boolean required;

    Flower.@Nullable Species pollen;
    int chainCount;

    // The next three fields are shared with the previous state, so they are copied on write.
    /** The stops of the rewards that are collected and of the switches that have been touched. */
    BitSet visited;
    /** The object indexes of the broken walls. */
    BitSet broken;
    /** For each signal, the time at which it turns off. */
    double[] onUntil;

    PlanState(Point position, BitSet visited, BitSet broken, double[] onUntil) {
        before = null;
        stop = START;
        this.position = position;
        this.visited = visited;
        this.broken = broken;
        this.onUntil = onUntil;
    }

    PlanState(PlanState before, int stop) {
        this.before = before;
        this.stop = stop;
        position = before.position;
        range = before.range;
        flown = before.flown;
        seconds = before.seconds;
        points = before.points;
        curiosity = before.curiosity;
        pollen = before.pollen;
        chainCount = before.chainCount;
        visited = before.visited;
        broken = before.broken;
        onUntil = before.onUntil;
    }

    void visit(int visitedStop) {
        visited = with(visited, visitedStop);
    }

    void breakWall(int object) {
        broken = with(broken, object);
    }

    void setOnUntil(int signal, double time) {
        onUntil = onUntil.clone();
        onUntil[signal] = time;
    }

    boolean isOn(int signal) {
        return seconds < onUntil[signal];
    }

    private static BitSet with(BitSet bits, int index) {
        BitSet copy = (BitSet) bits.clone();
        copy.set(index);
        return copy;
    }
}
