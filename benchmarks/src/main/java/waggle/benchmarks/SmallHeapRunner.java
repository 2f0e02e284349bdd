package waggle.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs commands in a 256 MB heap, and prints whether each worked or was refused as expected. */
public final class SmallHeapRunner {
    private static final Pattern LIMIT_ERROR = Pattern.compile("which is the limit|must be (from|1 to)");

    private final Path home;
    private int failures;

    public SmallHeapRunner(Path home) {
        this.home = home;
    }

    public void run(String name, boolean withinLimit, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                Stream.concat(Stream.of("./waggle"), Stream.of(arguments)).toList());
        command.environment().putAll(Map.of("JAVA_OPTS", "-Xmx256m", "WAGGLE_HOME", home.toString()));
        long start = System.nanoTime();
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        int status = process.waitFor();
        boolean asExpected = withinLimit
                ? status == 0
                : status == 1 && LIMIT_ERROR.matcher(output).find();
        failures += asExpected ? 0 : 1;
        Stopwatch.report(
                name + ", s",
                (System.nanoTime() - start) / 1e9,
                !asExpected ? "WRONG: " + output.lines().findFirst().orElse("") : withinLimit ? "works" : "refused");
    }

    /** Returns 0 if every command behaved as expected. */
    public int status() {
        return failures == 0 ? 0 : 1;
    }
}
