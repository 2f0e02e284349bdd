package waggle.benchmarks.game;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.scene.paint.Color;
import waggle.benchmarks.Stopwatch;
import waggle.game.system.JavaFx;
import waggle.game.system.NoWindowException;
import waggle.game.ui.UiTheme;

/**
 * Runs the game and a bare FXGL window in turn, each in a process of its own, with software rendering and a 256 MB
 * heap. With no display it uses {@code xvfb-run}. The arguments are the window's height (720 by default), and a pattern
 * that chooses what to measure (everything by default). The pattern is matched against levels' names, "start",
 * "crowded" and "restarts".
 */
public final class GameBenchmark {
    private static final List<String> JVM_OPTIONS = List.of("-Xmx256m", "-Dprism.order=sw");
    private static final int STARTS = 5;
    /** This is long enough for the menu to open, a notification to disappear, and the JIT compiler to finish. */
    private static final long SETTLE_MILLIS = 11_000;

    private static final long IDLE_MILLIS = 4_000;
    /** The colours of the Play button, and of the grass in the picture behind it. */
    private static final List<Predicate<Color>> MENU_COLOURS = List.of(
            UiTheme.YELLOW::equals, colour -> Math.abs(colour.getHue() - 100) < 20 && colour.getSaturation() > 0.4);

    private final Path home = Files.createTempDirectory("waggle-benchmark");

    private GameBenchmark() throws IOException {}

    public static void main(String[] args) throws IOException, InterruptedException, NoWindowException {
        var benchmark = new GameBenchmark();
        if (System.getProperty("os.name", "").startsWith("Linux") && System.getenv("DISPLAY") == null) {
            List<String> command = new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-screen 0 1920x1080x24"));
            command.addAll(benchmark.java(GameBenchmark.class, args).command());
            System.exit(new ProcessBuilder(command).inheritIO().start().waitFor());
        }
        int height = args.length > 0 ? Integer.parseInt(args[0]) : 720;
        String width = String.valueOf(height * 16 / 9);
        String parts = args.length > 1 ? args[1] : "";
        if (Pattern.compile(parts).matcher("start").find()) {
            JavaFx.start();
            try {
                benchmark.startUp();
            } finally {
                Platform.exit();
            }
            benchmark.idle();
        }
        ProcessBuilder bare = benchmark.java(BareWindow.class);
        bare.command().addAll(1, List.of("-Dwidth=" + width, "-Dheight=" + height));
        String bareRate = new String(bare.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        Stopwatch.report("bare FXGL window, frames a second", Double.parseDouble(bareRate), "");
        System.exit(benchmark
                .java(FlightProbe.class, bareRate, width, String.valueOf(height), parts)
                .inheritIO()
                .start()
                .waitFor());
    }

    private void startUp() throws IOException, InterruptedException {
        var screen = new ScreenTimer();
        List<Double> bare = new ArrayList<>();
        List<Double> menu = new ArrayList<>();
        // The launcher's very first start makes its class-data sharing archive, in the background.
        screen.secondsUntilShown(play(), MENU_COLOURS);
        Thread.sleep(2 * SETTLE_MILLIS);
        for (int run = 0; run < STARTS; run++) {
            bare.add(screen.secondsUntilShown(java(BareWindow.class), List.of(BareWindow.MARK::equals)));
            menu.add(screen.secondsUntilShown(play(), MENU_COLOURS));
        }
        Stopwatch.report("bare FXGL window, seconds to its first frame", Stopwatch.median(bare), "");
        Stopwatch.report("./waggle play, seconds to the menu", Stopwatch.median(menu), "");
        Stopwatch.report(
                "  as a multiple of the bare window's",
                Stopwatch.median(menu) / Stopwatch.median(bare),
                "at most 1.25");
    }

    private void idle() throws IOException, InterruptedException {
        Process game = play().start();
        Thread.sleep(SETTLE_MILLIS);
        double before = ProbeSupport.cpuSeconds(game.toHandle());
        Thread.sleep(IDLE_MILLIS);
        double used = ProbeSupport.cpuSeconds(game.toHandle()) - before;
        game.destroyForcibly().waitFor();
        Stopwatch.report("idle menu, percent of one core", 100 * used / (IDLE_MILLIS / 1e3), "almost none");
    }

    private ProcessBuilder play() {
        ProcessBuilder builder = withTempHome(List.of("./waggle", "play"));
        builder.environment().put("JAVA_OPTS", String.join(" ", JVM_OPTIONS));
        return builder;
    }

    private ProcessBuilder java(Class<?> program, String... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // These are the options with which the launcher starts the game.
                "@editor/src/dist/options/common.txt",
                "@editor/src/dist/options/window.txt",
                // This stands in for the launcher's class-data sharing archive, which keeps class loading from forcing
                // a full collection.
                "-XX:MetaspaceSize=96m",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(JVM_OPTIONS);
        command.add(program.getName());
        command.addAll(List.of(args));
        return withTempHome(command);
    }

    private ProcessBuilder withTempHome(List<String> command) {
        var builder = new ProcessBuilder(command);
        builder.environment().put("WAGGLE_HOME", home.toString());
        return builder;
    }
}
