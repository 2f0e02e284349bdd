package waggle.benchmarks.rules;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import waggle.benchmarks.Stopwatch;
import waggle.levels.flight.Flight;

/** Runs {@link TickMeasurements} under JMH, and prints the ratios. */
public final class RulesBenchmark {
    private RulesBenchmark() {}

    public static void main(String[] args) throws RunnerException {
        Map<String, Double> nanos = new TreeMap<>();
        double bytes = 0;
        for (RunResult run : new Runner(new OptionsBuilder()
                        .include(TickMeasurements.class.getName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .addProfiler(GCProfiler.class)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            nanos.put(
                    run.getPrimaryResult().getLabel() + " " + run.getParams().getParam("board"),
                    run.getPrimaryResult().getScore());
            bytes = Math.max(
                    bytes,
                    Objects.requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore());
        }
        Function<String, Double> time = name -> Objects.requireNonNull(nanos.get(name));
        nanos.forEach((name, value) -> Stopwatch.report(name + ", ns", value, ""));
        Stopwatch.report("bytes allocated by a tick or a copy", bytes, "target 0");
        Stopwatch.report(
                "a tick among 50,000 objects / among 50",
                time.apply("tick 50000") / time.apply("tick 50"),
                "at most 3");
        Stopwatch.report(
                "classic board, times real time", Flight.TICK * 1e9 / time.apply("tick classic"), "at least 50,000");
    }
}
