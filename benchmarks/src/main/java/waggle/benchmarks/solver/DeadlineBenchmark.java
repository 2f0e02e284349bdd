package waggle.benchmarks.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import waggle.benchmarks.GeneratedLevels;
import waggle.benchmarks.Stopwatch;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Goal;
import waggle.levels.model.Hive;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Replay;
import waggle.levels.model.SwitchMode;

/**
 * Measures how far the whole process of {@code solve --seconds 2} overruns its 2 s, on the valid levels that are
 * slowest to fly.
 */
public final class DeadlineBenchmark {
    private static final int SECONDS = 2;
    private static final int SIDE = FormatLimits.MAX_SIDE;

    private DeadlineBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Level roaming = GeneratedLevels.roaming(20_000);
        time(
                "3 flowers among 20,000 roaming wasps",
                roaming.with("proof", null).with("goal", Goal.of(25, false)),
                "must clear");
        time("50,000 mixed objects", GeneratedLevels.crowded(FormatLimits.OBJECTS), "");
        time("50,000 flowers on one spot", pile(Kind.FLOWER, Map.of("radius", 2000.0, "endless", true)), "");
        time("50,000 chasing hornets", pile(Kind.HORNET, Map.of("sight", 2000.0, "damage", 0.0)), "");
        time(
                "50,000 fast roaming wasps",
                pile(Kind.ROAMING_WASP, Map.of("speed", 3000.0, "angle", 33.0, "damage", 0.0))
                        .with("width", (double) SIDE)
                        .with("height", (double) SIDE),
                "");
        time(
                "50,000 timers on one spot",
                pile(Kind.SWITCH, Map.of("radius", 2000.0, "signal", "a", "mode", SwitchMode.TIMER)),
                "");
        List<Point> zigzag = IntStream.range(0, FormatLimits.ITEMS)
                .mapToObj(i -> new Point(300 + i % 2 * 400, 100 + i % 397))
                .toList();
        time(
                "a brittle wall of 500,000 points",
                endless(List.of(
                        JsonRecord.with(Kind.WALL.create("wall", 0, 0), Map.of("points", zigzag, "breaksAt", 3000.0)))),
                "");
    }

    private static Level pile(Kind kind, Map<String, Object> fields) {
        return endless(IntStream.range(0, FormatLimits.OBJECTS)
                .mapToObj(i -> JsonRecord.with(kind.create("o" + i, 300 + i % 200, 200 + i / 200), fields))
                .toList());
    }

    /** The proof, like every flight, lasts for ten minutes. */
    private static Level endless(List<LevelObject> objects) {
        Level level = Level.empty("Slow", 800, 600, Hive.at(80, 300));
        return level.with("physics", JsonRecord.with(level.physics(), Map.of("friction", 0.0, "timeLimit", 600.0)))
                .withObjects(objects)
                .withProof(Replay.of(Launch.of(0, 33, 1), List.of()));
    }

    private static void time(String name, Level level, String demand) throws IOException, InterruptedException {
        Path file = Files.createTempFile("waggle", ".json");
        try {
            RecordWriter.save(level, file, Ownership.NAMED_BY_USER);
            long start = System.nanoTime();
            Process process = new ProcessBuilder(
                            "./waggle", "solve", file.toString(), "--seconds", "" + SECONDS, "--json")
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            String verdict = process.waitFor() == 0 ? "cleared" : "not cleared";
            if (!output.contains("\"rounds\"")) {
                throw new IOException(name + ": " + output);
            }
            Stopwatch.report(
                    name + ", s over",
                    (System.nanoTime() - start) / 1e9 - SECONDS,
                    ("at most 3; " + verdict + " " + (demand.isEmpty() ? "" : "(" + demand + ")")).strip());
        } finally {
            Files.delete(file);
        }
    }
}
