package waggle.tooling.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import waggle.levels.format.JsonObjectBuilder;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.RecordWriter;
import waggle.levels.format.ReplayFiles;
import waggle.levels.io.ForeignFileException;
import waggle.levels.io.RealPaths;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.solver.SearchOptions;
import waggle.levels.solver.Solution;
import waggle.levels.solver.Solver;
import waggle.tooling.pack.build.TaskFailures;

@Command(
        name = "solve",
        description = "Search for the best flight that clears a level, and rate the level.",
        sortOptions = false,
        footer = {
            "",
            "Ctrl+C ends the search and keeps the best flight so far.",
            "Exits with 1 if no solution is found."
        })
final class SolveCommand implements QuickCommand {
    private static final double DEFAULT_SECONDS = 10;
    private static final double MAX_SECONDS = 1e6;

    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(paramLabel = "LEVEL", description = "A level file.")
    private Path levelFile = Path.of("");

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "Search for at most this long (10, unless --effort is given).")
    private @Nullable Double seconds;

    @Option(
            names = "--effort",
            paramLabel = "ROUNDS",
            description = "Search this many rounds: the same answer on every machine. Try 24.")
    private @Nullable Integer effort;

    @Option(names = "--seed", paramLabel = "N", description = "Another seed tries other flights (0).")
    private long seed;

    @Option(names = "--threads", paramLabel = "N", description = "How many cores to use (all).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the best flight as a replay, even if it does not clear.")
    private @Nullable Path replayFile;

    @Option(names = "--write", description = "Store the flight as the level's proof, unless the level has one as good.")
    private boolean write;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public void take(QuickArguments arguments) {
        terminal = arguments.terminal();
        write = arguments.flag("--write");
        json = arguments.flag("--json");
        seconds = arguments.decimal("--seconds");
        seed = arguments.whole("--seed", seed);
        replayFile = arguments.path("--out");
        levelFile = arguments.file();
    }

    @Override
    public Integer call() throws IOException {
        long start = System.nanoTime();
        SearchOptions options = options();
        ParseResult<Level> parsed = LevelReader.read(levelFile);
        Level level = parsed.value().orElse(null);
        if (level == null) {
            return terminal.fail(parsed.problems(), json);
        }
        if (replayFile != null && RealPaths.isSameFile(replayFile, levelFile)) {
            throw terminal.usageError("--out names the level itself; --write stores the flight in it");
        }
        if (replayFile != null && !SafeFiles.isReplaceable(replayFile, ReplayFiles.OWNERSHIP)) {
            return terminal.fail(List.of(TaskFailures.problem(new ForeignFileException(replayFile))), json);
        }
        terminal.report(parsed.problems());
        Solver solver = new Solver(level, options, Duration.ofNanos(System.nanoTime() - start));
        return InterruptHandler.run(solver::cancel, () -> {
            SolveReport report = new SolveReport(terminal, level);
            Solution solution = solver.run(report::progress);
            report.result(solution, json);
            List<Problem> problems = new ArrayList<>();
            saveReplay(solution.best().replay()).ifPresent(problems::add);
            if (write && solution.solved()) {
                new ProofWriter(terminal, levelFile)
                        .store(level, solution.best())
                        .ifPresent(problems::add);
            }
            terminal.report(problems);
            if (json) {
                JsonObjectBuilder result = report.json(solution);
                terminal.print(problems.isEmpty() ? result : result.put("problems", Terminal.toJsonList(problems)));
            }
            terminal.out().flush();
            return solution.solved() && problems.isEmpty() ? 0 : Main.EXIT_FAILURE;
        });
    }

    private SearchOptions options() {
        if (seconds != null && !(seconds > 0 && seconds <= MAX_SECONDS)) {
            throw terminal.usageError("--seconds must be above 0, and at most 1000000");
        } else if (threads < 1 || (effort != null && effort < 1)) {
            throw terminal.usageError((threads < 1 ? "--threads" : "--effort") + " must be at least 1");
        }
        Duration limit =
                Duration.ofMillis((long) Math.ceil(1000 * Objects.requireNonNullElse(seconds, DEFAULT_SECONDS)));
        return new SearchOptions(
                seed,
                Objects.requireNonNullElse(effort, SearchOptions.UNLIMITED_EFFORT),
                seconds == null && effort != null ? null : limit,
                threads);
    }

    /** Returns a problem if the replay could not be saved. */
    private Optional<Problem> saveReplay(Replay replay) {
        if (replayFile == null) {
            return Optional.empty();
        }
        try {
            RecordWriter.save(replay, replayFile, ReplayFiles.OWNERSHIP);
            terminal.printErrorLine("Wrote the replay to " + replayFile);
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(Problem.unwritable(replayFile.toString(), e));
        }
    }
}
