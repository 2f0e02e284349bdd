package waggle.benchmarks.solver;

/**
 * Counts how many of 100 generated levels the solver clears within 10 s each. The arguments are the count and the first
 * seed.
 */
public final class SolverBenchmark {
    private SolverBenchmark() {}

    public static void main(String[] args) {
        ClearingTimes.report(KnownFlightLevels::generate, "at least 95 of 100", args);
    }
}
