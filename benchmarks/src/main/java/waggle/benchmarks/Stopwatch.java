package waggle.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Times whole processes, and prints figures beside their targets. */
public final class Stopwatch {
    private Stopwatch() {}

    /** The seconds that a command takes. It must succeed. */
    public static double seconds(ProcessBuilder command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        int status = command.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (status != 0) {
            throw new IOException(command.command() + " exited with " + status);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    public static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    public static void report(String what, double value, String target) {
        System.out.printf(Locale.ROOT, "%-58s %,12.2f  %s%n", what, value, target);
    }
}
