package waggle.benchmarks.solver;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import waggle.benchmarks.Stopwatch;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Level;
import waggle.levels.solver.Candidate;
import waggle.levels.solver.SearchOptions;
import waggle.levels.solver.Solution;
import waggle.levels.solver.Solver;

/** Times the solver's first clearing flight on generated levels, with 10 s and two threads for each. */
final class ClearingTimes {
    private static final SearchOptions OPTIONS =
            SearchOptions.within(Duration.ofSeconds(10)).withThreads(2);
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private ClearingTimes() {}

    /** The arguments are the count and the first seed. */
    static void report(IntFunction<Level> generator, String target, String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        int first = args.length > 1 ? Integer.parseInt(args[1]) : 1;
        double[] seconds = IntStream.range(first, first + count)
                .mapToDouble(seed -> secondsToClear(generator.apply(seed)))
                .sorted()
                .toArray();
        long cleared = Arrays.stream(seconds).filter(time -> time <= 10).count();
        Stopwatch.report("Levels cleared within 10 s, of " + count, (double) cleared, target);
        Stopwatch.report("First clear, median (s)", seconds[count / 2], "");
        Stopwatch.report("First clear, slowest (s)", seconds[count - 1], "");
    }

    private static double secondsToClear(Level level) {
        long start = System.nanoTime();
        double[] firstClear = {NEVER};
        Solver solver = new Solver(level, OPTIONS);
        Solution solution = solver.run(progress -> {
            Candidate best = progress.best();
            if (best != null && best.result().cleared()) {
                firstClear[0] = Math.min(firstClear[0], (System.nanoTime() - start) / 1e9);
                solver.cancel();
            }
        });
        if (!ReplayPlayer.fly(LevelCompiler.compile(level), solution.best().replay())
                .cleared()) {
            System.out.printf(
                    "%s: %s, %d of %.0f points%n",
                    level.name(),
                    Solution.NOT_FOUND,
                    solution.best().result().score(),
                    level.goal().score());
            return NEVER;
        }
        return firstClear[0];
    }
}
