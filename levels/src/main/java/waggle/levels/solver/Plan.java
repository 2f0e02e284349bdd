package waggle.levels.solver;

import java.util.ArrayDeque;
import java.util.Deque;

/** The stops to fly to, in order. */
final class Plan {
    final int[] stops;
    /**
     * For each step, whether later steps depend on it, as they do on a switch or a booster. Other steps may be skipped.
     */
    final boolean[] required;

    /** Creates the plan from the steps that led to a state. */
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

    /** Returns the first required step at or after {@code from}, or the plan's size if there is none. */
    int nextRequired(int from) {
        int step = from;
        while (step < stops.length && !required[step]) {
            step++;
        }
        return step;
    }
}
