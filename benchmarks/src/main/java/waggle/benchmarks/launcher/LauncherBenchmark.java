package waggle.benchmarks.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import waggle.benchmarks.GeneratedLevels;
import waggle.benchmarks.Stopwatch;
import waggle.benchmarks.pack.PackGenerator;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;

/**
 * Compares the start-up time of commands with that of an empty Java program, and times each of the launcher's JVM
 * options on and off.
 */
public final class LauncherBenchmark {
    /** Java's default values for the options that the launcher's pack.txt sets. */
    private static final String DEFAULT_COMPILERS =
            "-XX:Tier0ProfilingStartPercentage=200 -XX:Tier0InvokeNotifyFreqLog=7"
                    + " -XX:Tier3InvocationThreshold=200 -XX:Tier3MinInvocationThreshold=100 -XX:Tier3CompileThreshold=2000"
                    + " -XX:Tier3BackEdgeThreshold=60000 -XX:Tier4InvocationThreshold=5000 -XX:Tier4MinInvocationThreshold=600"
                    + " -XX:Tier4CompileThreshold=15000 -XX:Tier4BackEdgeThreshold=40000";

    private LauncherBenchmark() {}

    /** The empty Java program. */
    public static final class EmptyProgram {
        private EmptyProgram() {}

        public static void main(String[] args) {}
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Files.createTempDirectory("waggle-launcher");
        try {
            measure(work);
        } finally {
            PackGenerator.delete(work);
        }
    }

    private static void measure(Path work) throws IOException, InterruptedException {
        Path source = work.resolve("source");
        PackGenerator.write(source, 1000);
        Path large = work.resolve("large");
        PackGenerator.writeLargeImages(large);
        Path level = work.resolve("level.json");
        RecordWriter.save(GeneratedLevels.crowded(50), level, Ownership.NAMED_BY_USER);
        List<String> empty = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path").split(File.pathSeparator, -1)[0],
                EmptyProgram.class.getName());
        List<String> sim = List.of("./waggle", "sim", level.toString());
        List<String> pack = List.of("./waggle", "pack", source.toString(), "--clean", "--quiet");
        List<String> packLarge = List.of("./waggle", "pack", large.toString(), "--clean", "--quiet");
        List<String> play = List.of(
                "./waggle", "play", "--screenshot", work.resolve("shot.png").toString());
        String optimising = "-XX:TieredStopAtLevel=4";

        Stopwatch.report(
                "--version / an empty program", ratio(15, List.of("./waggle", "--version"), "", empty), "at most 3.5");
        Stopwatch.report("sim / an empty program", ratio(9, sim, "", empty), "");
        reportWithout(
                "sim without the class archive",
                7,
                sim,
                "-XX:SharedArchiveFile=" + Path.of(System.getProperty("java.home"), "lib", "server", "classes.jsa"));
        reportWithout("sim without -XX:TieredStopAtLevel=1", 7, sim, optimising);
        Path noDirectives =
                Files.writeString(work.resolve("directives.json"), "[{\"match\": \"*.*\", \"Exclude\": false}]");
        reportWithout(
                "pack with the compilers' defaults",
                5,
                pack,
                DEFAULT_COMPILERS + " -XX:CompilerDirectivesFile=" + noDirectives);
        reportWithout(
                "pack of 200 MB without the optimising compiler",
                3,
                packLarge,
                DEFAULT_COMPILERS + " -XX:TieredStopAtLevel=1");
        reportWithout("pack without -XX:+UseSerialGC", 5, pack, "-XX:-UseSerialGC -XX:+UseG1GC");
        reportWithout("play --screenshot without -XX:TieredStopAtLevel=1", 3, play, optimising);
    }

    private static void reportWithout(String name, int runs, List<String> command, String undoing)
            throws IOException, InterruptedException {
        Stopwatch.report(name, ratio(runs, command, undoing, command), "above 1");
    }

    /** The ratio of the median times, from alternating runs. {@code JAVA_OPTS} overrides the launcher's own options. */
    private static double ratio(int runs, List<String> command, String javaOptions, List<String> baseline)
            throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        List<Double> baseTimes = new ArrayList<>();
        while (times.size() < runs) {
            var process = new ProcessBuilder(command);
            process.environment().put("JAVA_OPTS", javaOptions);
            times.add(Stopwatch.seconds(process));
            baseTimes.add(Stopwatch.seconds(new ProcessBuilder(baseline)));
        }
        return Stopwatch.median(times) / Stopwatch.median(baseTimes);
    }
}
