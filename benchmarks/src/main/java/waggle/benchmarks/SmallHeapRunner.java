package waggle.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs commands in a 256 MB heap, and prints whether each worked or was refused as it should. */
public final class SmallHeapRunner {
    private static final Pattern REFUSAL = Pattern.compile("which is the limit|must be (from|1 to)");

    private final Path home;
    private int wrong;

    public SmallHeapRunner(Path home) {
        this.home = home;
    }

    public void run(String name, boolean allowed, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                Stream.concat(Stream.of("./waggle"), Stream.of(arguments)).toList());
        command.environment().putAll(Map.of("JAVA_OPTS", "-Xmx256m", "WAGGLE_HOME", home.toString()));
        long start = System.nanoTime();
        Process process = command.redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        int status = process.waitFor();
        boolean right =
                allowed ? status == 0 : status == 1 && REFUSAL.matcher(printed).find();
        wrong += right ? 0 : 1;
        Stopwatch.report(
                name + ", s",
                (System.nanoTime() - start) / 1e9,
                !right ? "WRONG: " + printed.lines().findFirst().orElse("") : allowed ? "works" : "refused");
    }

    /** 0 if every command did as it should. */
    public int status() {
        return wrong == 0 ? 0 : 1;
    }
}
