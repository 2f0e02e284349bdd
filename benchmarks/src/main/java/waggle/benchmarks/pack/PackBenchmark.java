package waggle.benchmarks.pack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import waggle.benchmarks.Stopwatch;

/**
 * Compares the packer, in a 256 MB heap, with engage and esbuild, which it installs with npm. An argument sets the
 * number of levels.
 */
public final class PackBenchmark {
    private static final int LEVELS = 1000;
    private static final int SCALE = 10;
    private static final List<String> NAMES = List.of("esbuild", "engage", "waggle");
    private static final int RUNS = 7;
    private static final int EDITS = 7;

    private interface Measurement {
        double seconds(TimedCommand tool) throws IOException, InterruptedException;
    }

    private PackBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Files.createTempDirectory("waggle-race");
        try {
            compare(work, args.length > 0 ? Integer.parseInt(args[0]) : LEVELS);
        } finally {
            PackGenerator.delete(work);
        }
    }

    private static void compare(Path work, int levels) throws IOException, InterruptedException {
        Path source = work.resolve("source");
        Path large = work.resolve("large");
        PackGenerator.write(source, levels);
        PackGenerator.write(large, levels * SCALE);
        Stopwatch.seconds(new ProcessBuilder(
                "npm", "install", "--silent", "--prefix", work.toString(), "engage@0.0.13", "esbuild@0.28.2"));
        Thread.sleep(TimedCommand.SETTLE_MILLIS);

        TimedCommand esbuild = TimedCommand.peer(script("esbuild.js", work), source, work.resolve("esbuild-out"));
        TimedCommand engage = TimedCommand.peer(script("engage.js", work), source, work.resolve("engage-out"));
        TimedCommand waggle = TimedCommand.waggle(source, work.resolve("waggle-out"));
        List<TimedCommand> tools = List.of(esbuild, engage, waggle);
        double[] first = inTurn(tools, TimedCommand::firstBuild);
        Thread.sleep(TimedCommand.SETTLE_MILLIS);
        report("first build", first, "at most 1.3");
        report("no change", inTurn(tools, TimedCommand::build), "at most 0.33");
        // engage gets slower with each edit, so only the first edit of each run counts.
        double[] edit = {
            esbuild.watchedEdit(EDITS),
            Stopwatch.median(List.of(engage.watchedEdit(1), engage.watchedEdit(1), engage.watchedEdit(1))),
            waggle.watchedEdit(EDITS)
        };
        report("watched edit", edit, "at most 0.2");
        TimedCommand onLarge = TimedCommand.waggle(large, work.resolve("large-out"));
        double scaled = Stopwatch.median(List.of(onLarge.firstBuild(), onLarge.firstBuild(), onLarge.firstBuild()));
        Stopwatch.report("first build of ten times the levels, waggle, s", scaled, "");
        Stopwatch.report("  as a multiple of the first build", scaled / first[2], "at most 10");
    }

    /** Returns each tool's median. The tools take turns, because a machine's speed drifts. */
    private static double[] inTurn(List<TimedCommand> tools, Measurement measurement)
            throws IOException, InterruptedException {
        List<List<Double>> times =
                tools.stream().<List<Double>>map(tool -> new ArrayList<>()).toList();
        for (int run = 0; run < RUNS; run++) {
            for (int tool = 0; tool < tools.size(); tool++) {
                times.get(tool).add(measurement.seconds(tools.get(tool)));
            }
        }
        return times.stream().mapToDouble(Stopwatch::median).toArray();
    }

    private static void report(String what, double[] seconds, String target) {
        for (int tool = 0; tool < seconds.length; tool++) {
            Stopwatch.report(what + ", " + NAMES.get(tool) + ", ms", 1000 * seconds[tool], "");
        }
        Stopwatch.report("  waggle / the faster peer", seconds[2] / Math.min(seconds[0], seconds[1]), target);
    }

    /** Writes a script beside {@code node_modules}, where Node looks for the tool that is being compared. */
    private static Path script(String name, Path work) throws IOException {
        try (InputStream in = Objects.requireNonNull(PackBenchmark.class.getResourceAsStream(name))) {
            return Files.write(work.resolve(name), in.readAllBytes());
        }
    }
}
