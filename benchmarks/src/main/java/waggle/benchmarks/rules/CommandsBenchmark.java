package waggle.benchmarks.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import waggle.benchmarks.GeneratedLevels;
import waggle.benchmarks.Stopwatch;
import waggle.levels.format.RecordWriter;
import waggle.levels.model.FormatLimits;

/** Times {@code sim} plus {@code check}, as whole processes in a 256 MB heap, on a small level and on the largest. */
public final class CommandsBenchmark {
    private static final int RUNS = 7;

    private CommandsBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        double small = time(50);
        double large = time(FormatLimits.OBJECTS);
        Stopwatch.report("sim + check, 50 objects, s", small, "");
        Stopwatch.report("sim + check, 50,000 objects, s", large, "");
        Stopwatch.report("ratio", large / small, "at most 5");
    }

    private static double time(int objects) throws IOException, InterruptedException {
        Path level = Files.createTempFile("waggle", ".json");
        try {
            RecordWriter.save(GeneratedLevels.crowded(objects), level);
            List<Double> times = new ArrayList<>();
            for (int run = 0; run < RUNS; run++) {
                times.add(time("sim", level) + time("check", level));
            }
            return Stopwatch.median(times);
        } finally {
            Files.delete(level);
        }
    }

    private static double time(String command, Path level) throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder("./waggle", command, level.toString());
        process.environment().put("JAVA_OPTS", "-Xmx256m");
        return Stopwatch.seconds(process);
    }
}
