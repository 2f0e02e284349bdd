package waggle.benchmarks.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import waggle.benchmarks.GeneratedLevels;
import waggle.benchmarks.Stopwatch;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Level;

/** Times {@code sim} and {@code check}, as whole processes in a 256 MB heap, on small levels and on crowded ones. */
public final class CommandsBenchmark {
    private static final int RUNS = 7;

    private CommandsBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        double small = time(GeneratedLevels.crowded(50), "sim", "check");
        double large = time(GeneratedLevels.crowded(FormatLimits.OBJECTS), "sim", "check");
        Stopwatch.report("sim + check, 50 objects, s", small, "");
        Stopwatch.report("sim + check, 50,000 objects, s", large, "");
        Stopwatch.report("ratio", large / small, "at most 5");
        double few = time(GeneratedLevels.roaming(50), "sim");
        double many = time(GeneratedLevels.roaming(20_000), "sim");
        Stopwatch.report("sim, 50 roaming wasps, s", few, "");
        Stopwatch.report("sim, 20,000 roaming wasps, s", many, "");
        Stopwatch.report("ratio", many / few, "at most 4");
    }

    private static double time(Level content, String... commands) throws IOException, InterruptedException {
        Path level = Files.createTempFile("waggle", ".json");
        try {
            RecordWriter.save(content, level, Ownership.NAMED_BY_USER);
            List<Double> times = new ArrayList<>();
            for (int run = 0; run < RUNS; run++) {
                double seconds = 0;
                for (String command : commands) {
                    seconds += time(command, level);
                }
                times.add(seconds);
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
