package waggle.benchmarks.pack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import waggle.benchmarks.Stopwatch;

/**
 * Compares the packer, in a 256 MB heap, with engage and esbuild, which it installs with npm. An argument sets the
 * number of levels.
 */
public final class PackBenchmark {
    private static final int LEVELS = 1000;
    private static final int SCALE = 10;
    private static final int EDITS = 7;

    private record BuildTimes(double first, double noChange, double edit) {}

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
        Path out = work.resolve("out");
        PackGenerator.write(source, levels);
        PackGenerator.write(large, levels * SCALE);
        Stopwatch.seconds(new ProcessBuilder(
                "npm", "install", "--silent", "--prefix", work.toString(), "engage@0.0.13", "esbuild@0.28.2"));
        Thread.sleep(TimedCommand.SETTLE_MILLIS);

        BuildTimes esbuild = time("esbuild", TimedCommand.peer(script("esbuild.js", work), source, out), EDITS);
        // engage gets slower with each edit, so only its first counts.
        BuildTimes engage = time("engage", TimedCommand.peer(script("engage.js", work), source, out), 1);
        BuildTimes waggle = time("waggle", TimedCommand.waggle(source, out), EDITS);
        double scaled = TimedCommand.waggle(large, out).firstBuild();
        Stopwatch.report("waggle, first build of ten times the levels, s", scaled, "");

        Stopwatch.report("first build / engage's", waggle.first / engage.first, "at most 0.7");
        Stopwatch.report("first build / esbuild's", waggle.first / esbuild.first, "at most 1.3");
        Stopwatch.report(
                "no change / the faster peer's",
                waggle.noChange / Math.min(engage.noChange, esbuild.noChange),
                "at most 0.33");
        Stopwatch.report(
                "watched edit / the faster peer's", waggle.edit / Math.min(engage.edit, esbuild.edit), "at most 0.2");
        Stopwatch.report("ten times the levels / first build", scaled / waggle.first, "at most 10");
    }

    private static BuildTimes time(String name, TimedCommand tool, int edits) throws IOException, InterruptedException {
        BuildTimes times = new BuildTimes(tool.firstBuild(), tool.noChange(), tool.watchedEdit(edits));
        Stopwatch.report(name + ", first build, s", times.first, "");
        Stopwatch.report(name + ", no change, s", times.noChange, "");
        Stopwatch.report(name + ", watched edit, ms", times.edit * 1000, "");
        return times;
    }

    /** Beside {@code node_modules}, where Node looks for the peer. */
    private static Path script(String name, Path work) throws IOException {
        try (InputStream in = Objects.requireNonNull(PackBenchmark.class.getResourceAsStream(name))) {
            return Files.write(work.resolve(name), in.readAllBytes());
        }
    }
}
