package waggle.benchmarks.game;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import waggle.benchmarks.Stopwatch;

/**
 * Runs the game and a bare FXGL window in turn, each in a process of its own, with software rendering and a 256 MB heap.
 * With no display it uses {@code xvfb-run}. The argument is how many seconds of each level's proof to fly (4).
 */
public final class GameBenchmark {
    static final String READY = "ready";
    static final String FRAME_RATE = "fps ";
    static final String STAY = "stay";

    private static final int STARTS = 5;

    private final Path home = Files.createTempDirectory("waggle-benchmark");

    private GameBenchmark() throws IOException {}

    public static void main(String[] args) throws IOException, InterruptedException {
        var benchmark = new GameBenchmark();
        if (System.getProperty("os.name", "").startsWith("Linux") && System.getenv("DISPLAY") == null) {
            List<String> command = new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-screen 0 1920x1080x24"));
            command.addAll(benchmark.java(GameBenchmark.class, args).command());
            System.exit(new ProcessBuilder(command).inheritIO().start().waitFor());
        }
        benchmark.startUp();
        benchmark.java(MenuProbe.class, STAY).inheritIO().start().waitFor();
        String bareRate = benchmark.awaitLine(benchmark.java(BareWindow.class, STAY), FRAME_RATE);
        Stopwatch.report("bare FXGL window, frames a second", Double.parseDouble(bareRate), "");
        System.exit(benchmark
                .java(FlightProbe.class, bareRate, args.length > 0 ? args[0] : "4")
                .inheritIO()
                .start()
                .waitFor());
    }

    private void startUp() throws IOException, InterruptedException {
        List<Double> bare = new ArrayList<>();
        List<Double> menu = new ArrayList<>();
        for (int run = 0; run < STARTS; run++) {
            bare.add(secondsUntilReady(BareWindow.class));
            menu.add(secondsUntilReady(MenuProbe.class));
        }
        Stopwatch.report("bare FXGL window, seconds to its first frame", Stopwatch.median(bare), "");
        Stopwatch.report("waggle play, seconds to the painted menu", Stopwatch.median(menu), "");
        Stopwatch.report(
                "  as a multiple of the bare window", Stopwatch.median(menu) / Stopwatch.median(bare), "at most 1.25");
    }

    private double secondsUntilReady(Class<?> program) throws IOException, InterruptedException {
        long start = System.currentTimeMillis();
        return (Long.parseLong(awaitLine(java(program), READY).strip()) - start) / 1e3;
    }

    /** Runs a program to its end, and returns the rest of its line that starts with a word. */
    private String awaitLine(ProcessBuilder program, String word) throws IOException, InterruptedException {
        Process process = program.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return output.lines()
                .filter(line -> line.startsWith(word))
                .findFirst()
                .orElseThrow(() -> new IOException(output))
                .substring(word.length());
    }

    private ProcessBuilder java(Class<?> program, String... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-Dprism.order=sw",
                "--enable-native-access=ALL-UNNAMED",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-cp",
                System.getProperty("java.class.path"),
                program.getName()));
        command.addAll(List.of(args));
        var builder = new ProcessBuilder(command);
        builder.environment().put("WAGGLE_HOME", home.toString());
        return builder;
    }
}
