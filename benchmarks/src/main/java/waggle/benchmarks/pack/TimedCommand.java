package waggle.benchmarks.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import waggle.benchmarks.Stopwatch;

/** One tool's command on one pack folder. Every figure is in seconds, and builds are whole processes. */
record TimedCommand(List<String> command, Path source, Path out) {
    /** This wait lets a watcher finish starting, and lets timestamps grow old enough to be trusted. */
    static final long SETTLE_MILLIS = 5000;

    private static final long BETWEEN_EDITS_MILLIS = 1500;

    static TimedCommand waggle(Path source, Path out) {
        return new TimedCommand(
                List.of("./waggle", "pack", source.toString(), "--out", out.toString(), "--json"), source, out);
    }

    static TimedCommand peer(Path script, Path source, Path out) {
        return new TimedCommand(List.of("node", script.toString(), source.toString(), out.toString()), source, out);
    }

    double firstBuild() throws IOException, InterruptedException {
        PackGenerator.delete(out);
        PackGenerator.delete(source.resolve(".waggle-cache"));
        return build();
    }

    double build() throws IOException, InterruptedException {
        return Stopwatch.seconds(process());
    }

    /** The median time from saving a level to the line that reports the finished build. */
    double watchedEdit(int edits) throws IOException, InterruptedException {
        Process watcher = process("--watch")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            BufferedReader lines = watcher.inputReader(UTF_8);
            awaitBuild(lines);
            Thread.sleep(SETTLE_MILLIS);
            List<Double> times = new ArrayList<>();
            while (times.size() < edits) {
                Path level = PackGenerator.level(source, times.size());
                String renamed = Files.readString(level).replace("Level ", "Level 0");
                long start = System.nanoTime();
                Files.writeString(level, renamed);
                awaitBuild(lines);
                times.add((System.nanoTime() - start) / 1e9);
                Thread.sleep(BETWEEN_EDITS_MILLIS);
            }
            return Stopwatch.median(times);
        } finally {
            watcher.descendants().forEach(ProcessHandle::destroy);
            watcher.destroy();
            watcher.waitFor();
        }
    }

    private void awaitBuild(BufferedReader lines) throws IOException {
        String line = lines.readLine();
        if (line == null || line.contains("\"ok\": false")) {
            throw new IOException(command + " did not build");
        }
    }

    private ProcessBuilder process(String... more) {
        ProcessBuilder process = new ProcessBuilder(
                Stream.concat(command.stream(), Stream.of(more)).toList());
        process.environment().put("JAVA_OPTS", "-Xmx256m");
        return process;
    }
}
