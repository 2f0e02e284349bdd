package waggle.benchmarks.solver;

import java.util.ArrayList;
import java.util.List;
import waggle.benchmarks.Stopwatch;
import waggle.levels.classic.ClassicBoard;
import waggle.levels.model.Level;
import waggle.levels.solver.SearchOptions;
import waggle.levels.solver.Solution;
import waggle.levels.solver.Solver;

/** Times the same fixed search on one thread and on two, in alternating runs. */
public final class CoresBenchmark {
    private static final int REPEATS = 5;
    private static final SearchOptions OPTIONS = SearchOptions.ofEffort(24);

    private CoresBenchmark() {}

    public static void main(String[] args) {
        Level level = ClassicBoard.generate(1);
        Solution expected = Solver.solve(level, OPTIONS);
        List<List<Double>> seconds = List.of(new ArrayList<>(), new ArrayList<>());
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            for (int threads = 1; threads <= 2; threads++) {
                long start = System.nanoTime();
                Solution solution = Solver.solve(level, OPTIONS.withThreads(threads));
                seconds.get(threads - 1).add((System.nanoTime() - start) / 1e9);
                if (!solution.best().equals(expected.best())) {
                    throw new IllegalStateException("Another answer on " + threads + " threads");
                }
            }
        }
        double one = Stopwatch.median(seconds.get(0));
        double two = Stopwatch.median(seconds.get(1));
        Stopwatch.report("Solver on the classic board, one thread (s)", one, "");
        Stopwatch.report("Solver on the classic board, two threads (s)", two, "");
        Stopwatch.report("Speed on two threads, against one", one / two, "at least 1.7");
    }
}
