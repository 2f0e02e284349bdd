package waggle.benchmarks.solver;

/**
 * Counts how many of 100 generated levels with gates the solver clears within 10 s each. The arguments are the count
 * and the first seed.
 */
public final class GatesBenchmark {
    private GatesBenchmark() {}

    public static void main(String[] args) {
        ClearingTimes.report(GateLevels::generate, "at least 90 of 100", args);
    }
}
