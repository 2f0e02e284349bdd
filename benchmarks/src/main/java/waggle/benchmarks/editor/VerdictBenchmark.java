package waggle.benchmarks.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import waggle.benchmarks.Stopwatch;
import waggle.editor.analysis.FlightPreview;
import waggle.editor.analysis.SolverController;
import waggle.editor.document.Document;
import waggle.editor.document.DocumentState;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Hive;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Level;
import waggle.levels.solver.Assessment;

/**
 * The time from an edit that breaks a campaign level's proof to the solver's verdict, in the editor's view models with
 * no window. The edit moves the hive, so that the whole old flight is displaced.
 */
public final class VerdictBenchmark {
    private static final double HIVE_SHIFT = 30;

    private VerdictBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<Level> levels;
        try (Stream<Path> files = Files.walk(Path.of("levels/packs"))) {
            levels = files.filter(file -> file.resolveSibling("").endsWith("levels")
                            && file.toString().endsWith(".json"))
                    .sorted()
                    .map(file -> LevelReader.read(file).orThrow())
                    .toList();
        }
        BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
        BackgroundJobs jobs = BackgroundJobs.parallel("editor-background", events::add);
        Document document = new Document(levels.get(0));
        var solver = new SolverController(
                document, new FlightPreview(document, jobs, System.err::println), jobs, System.err::println);
        solver.runWhile(() -> true);

        List<Double> seconds = new ArrayList<>();
        int broken = 0;
        int cleared = 0;
        for (Level level : levels) {
            document.show(new DocumentState(level));
            awaitVerdict(solver, events);
            Hive hive = level.hive();
            Level edited = level.with(
                    "hive",
                    JsonRecord.with(hive, "y", hive.y() + Math.copySign(HIVE_SHIFT, level.height() / 2 - hive.y())));
            broken += ReplayPlayer.fly(LevelCompiler.compile(edited), Objects.requireNonNull(level.proof()))
                            .cleared()
                    ? 0
                    : 1;
            long start = System.nanoTime();
            document.edit("Move hive", edited);
            cleared += awaitVerdict(solver, events).canBeCleared() ? 1 : 0;
            seconds.add((System.nanoTime() - start) / 1e9);
        }
        solver.runWhile(() -> false);
        Collections.sort(seconds);
        Stopwatch.report("levels whose proof the edit broke", broken, "of " + levels.size());
        Stopwatch.report("levels that the first verdict says can be cleared", cleared, "of " + levels.size());
        Stopwatch.report("median time to the verdict, s", seconds.get(seconds.size() / 2), "");
        Stopwatch.report("slowest time to the verdict, s", seconds.get(seconds.size() - 1), "at most 1");
    }

    private static Assessment awaitVerdict(SolverController solver, BlockingQueue<Runnable> events)
            throws InterruptedException {
        while (solver.assessment().isEmpty()) {
            events.take().run();
        }
        return solver.assessment().orElseThrow();
    }
}
