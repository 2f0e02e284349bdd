package waggle.levels.solver;

import java.util.ArrayDeque;
import java.util.Deque;

/** The stops to fly to, in order. */
final class Plan {
    final int[] stops;
    /** By step: whether the later steps count on it, as on a switch or a booster. Any other step may be skipped. */
    final boolean[] required;

    /** The steps that led to a state. */
    Plan(PlanState last) {
        Deque<PlanState> states = new ArrayDeque<>();
        for (PlanState state = last; state.before != null; state = state.before) {
            states.push(state);
        }
        stops = new int[states.size()];
        required = new boolean[states.size()];
        for (int step = 0; step < stops.length; step++) {
            PlanState state = states.pop();
            stops[step] = state.stop;
            required[step] = state.required;
        }
    }

    int size() {
        return stops.length;
    }

    /** The first required step from one on, or the size if there is none. */
    int nextRequired(int from) {
        int step = from;
        while (step < stops.length && !required[step]) {
            step++;
        }
        return step;
    }
}
