package waggle.benchmarks.art;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import waggle.benchmarks.editor.EditorOpening;
import waggle.benchmarks.pack.PackGenerator;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.PaintDepth;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.Level;
import waggle.tooling.cli.Main;

/**
 * Draws every kind of object at the format's limits and at a tenth of them, in a 512 MB heap. The arguments are where
 * to draw, and a regular expression that picks cases by name. With no arguments, it paints the art of every case, and
 * then runs the slowest cases through the game.
 *
 * <ul>
 *   <li>{@code art}: the tiles of the game's first screen, a thumbnail, and the whole board as the editor shows it
 *   <li>{@code game}: the whole of {@code play --screenshot}
 *   <li>{@code editor}: from the editor's start until the level is on its canvas, which needs a display
 * </ul>
 */
public final class DrawingTrial {
    private static final double TARGET_SECONDS = 15;
    private static final double GIVE_UP_SECONDS = 60;
    private static final int SLOWEST_CASES = 5;
    private static final int TILE = 256;

    /** A failure is recorded as an infinite time. */
    private record DrawingTime(double seconds, double processorSeconds) {}

    private final Path folder;
    private boolean missed;

    private DrawingTrial(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        var trial = new DrawingTrial(Files.createTempDirectory("waggle-drawing"));
        Pattern filter = Pattern.compile(args.length > 1 ? args[1] : "");
        List<LimitLevels.LimitCase> cases = LimitLevels.all().stream()
                .filter(each -> filter.matcher(each.name()).find())
                .toList();
        List<LimitLevels.LimitCase> slowestFirst = trial.run(args.length > 0 ? args[0] : "art", cases);
        if (args.length == 0) {
            trial.run("game", slowestFirst.subList(0, SLOWEST_CASES));
        }
        PackGenerator.delete(trial.folder);
        System.exit(trial.missed ? 1 : 0);
    }

    /** Returns the cases with the slowest first. */
    private List<LimitLevels.LimitCase> run(String place, List<LimitLevels.LimitCase> cases)
            throws IOException, InterruptedException {
        System.out.printf(
                "%-34s %8s %8s %8s %8s %6s%n", place + ", s", "tenth", "its CPU", "limit", "its CPU", "ratio");
        Map<LimitLevels.LimitCase, Double> seconds = new HashMap<>();
        for (LimitLevels.LimitCase each : cases) {
            DrawingTime tenth = measure(place, each.level().apply(10));
            DrawingTime whole = measure(place, each.level().apply(1));
            seconds.put(each, whole.seconds);
            missed |= whole.seconds > TARGET_SECONDS;
            System.out.printf(
                    Locale.ROOT,
                    "%-34s %8.2f %8.2f %8.2f %8.2f %6.1f%s%n",
                    each.name(),
                    tenth.seconds,
                    tenth.processorSeconds,
                    whole.seconds,
                    whole.processorSeconds,
                    whole.processorSeconds / tenth.processorSeconds,
                    whole.seconds > TARGET_SECONDS ? "  OVER 15 s" : "");
        }
        return cases.stream()
                .sorted(Comparator.comparing(each -> -seconds.getOrDefault(each, 0.0)))
                .toList();
    }

    private DrawingTime measure(String place, Level level) throws IOException, InterruptedException {
        if (place.equals("art")) {
            long start = System.nanoTime();
            double processorBefore = processorSeconds(ProcessHandle.current());
            paintArt(level);
            return new DrawingTime(
                    (System.nanoTime() - start) / 1e9, processorSeconds(ProcessHandle.current()) - processorBefore);
        }
        Path file = folder.resolve("level.json");
        RecordWriter.save(level, file, Ownership.NAMED_BY_USER);
        return switch (place) {
            case "game" ->
                runJava(
                        Main.class,
                        "play",
                        file.toString(),
                        "--screenshot",
                        folder.resolve("shot.png").toString());
            case "editor" -> runJava(EditorOpening.class, file.toString());
            default -> throw new IllegalArgumentException("the place must be art, game or editor");
        };
    }

    private static void paintArt(Level level) {
        var art = new BoardArt(level, LevelAssets.none());
        double scale = 0.9;
        int left = (int) (level.hive().x() * scale) - 3 * TILE;
        int top = (int) (level.hive().y() * scale) - 2 * TILE;
        IntStream.range(0, 24)
                .parallel()
                .forEach(i -> art.paint(PaintDepth.HINTS, scale, left + i % 6 * TILE, top + i / 6 * TILE, TILE, TILE));
        IntStream.of(160, 600)
                .parallel()
                .forEach(side -> art.paint(PaintDepth.EVERYTHING, side / level.width(), 0, 0, side, side));
    }

    /** Runs a class in a new JVM that has the same options as this JVM. */
    private DrawingTime runJava(Class<?> main, String... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(ProcessHandle.current().info().command().orElseThrow(), "-Xmx512m"));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        Path output = folder.resolve("output.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().put("WAGGLE_HOME", folder.resolve("home").toString());
        long start = System.nanoTime();
        Process process = builder.start();
        double processor = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            processor = Math.max(processor, processorSeconds(process.toHandle()));
            if (processor > GIVE_UP_SECONDS || System.nanoTime() - start > 5 * GIVE_UP_SECONDS * 1e9) {
                process.destroyForcibly();
            }
        }
        if (process.exitValue() != 0) {
            Files.readString(output).lines().limit(3).forEach(System.out::println);
            return new DrawingTime(Double.POSITIVE_INFINITY, processor);
        }
        return new DrawingTime((System.nanoTime() - start) / 1e9, processor);
    }

    private static double processorSeconds(ProcessHandle process) {
        return process.info()
                .totalCpuDuration()
                .map(time -> time.toNanos() / 1e9)
                .orElse(0.0);
    }
}
