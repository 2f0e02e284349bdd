package waggle.tooling.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.FileErrors;
import waggle.levels.io.ForeignFileException;
import waggle.tooling.pack.build.PackOptions;
import waggle.tooling.pack.build.PackResult;
import waggle.tooling.pack.build.Packer;
import waggle.tooling.pack.build.TaskFailures;

@Command(
        name = "pack",
        description = "Build a pack folder into one .beepack, redoing only what has changed.",
        footer = {
            "",
            "Every level is checked and every proof is flown. After an error the last good",
            "pack stays in place. The cache is always safe to delete.",
            "",
            "Examples:",
            "  waggle pack orchard",
            "  waggle pack orchard --watch --explain",
            "  waggle pack orchard --clean --strict --out release"
        })
final class PackCommand implements QuickCommand {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "A folder with a pack.json (default: this one).")
    private Path folder = Path.of(".");

    @Option(names = "--out", paramLabel = "FOLDER", description = "Write the pack here (default: DIR/dist).")
    private @Nullable Path out;

    @Option(names = "--cache", paramLabel = "FOLDER", description = "Keep the cache here (default: DIR/.waggle-cache).")
    private @Nullable Path cache;

    @Option(names = "--unzipped", description = "Write the entries as a folder, not as a zip.")
    private boolean unzipped;

    @Option(names = "--dev", description = "Keep the levels readable.")
    private boolean dev;

    @Option(names = "--strict", description = "Make warnings errors.")
    private boolean strict;

    @Option(
            names = "--clean",
            description = "Build from nothing. If that succeeds, delete what earlier builds wrote, and nothing else.")
    private boolean clean;

    @Option(names = "--watch", description = "Build again whenever a file is saved, until Ctrl+C.")
    private boolean watch;

    @Option(
            names = "--debounce",
            paramLabel = "MS",
            description = "How long --watch waits for more changes (default: 25).")
    private int debounce = (int) Packer.DEBOUNCE.toMillis();

    @Option(names = "--explain", description = "Say why each file was rebuilt.")
    private boolean explain;

    @Option(
            names = {"-v", "--verbose"},
            description = "Print every read, write, task and use of the cache.")
    private boolean verbose;

    @Option(names = "--full-paths", description = "Make --verbose and --explain print full paths, not relative to DIR.")
    private boolean fullPaths;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print nothing but errors.")
    private boolean quiet;

    @Option(names = "--json", description = "Print one line of JSON for each build.")
    private boolean json;

    @Override
    public void take(QuickArguments arguments) {
        terminal = arguments.terminal();
        unzipped = arguments.flag("--unzipped");
        dev = arguments.flag("--dev");
        strict = arguments.flag("--strict");
        clean = arguments.flag("--clean");
        watch = arguments.flag("--watch");
        explain = arguments.flag("--explain");
        json = arguments.flag("--json");
        quiet = arguments.flag("--quiet") || arguments.flag("-q");
        out = arguments.path("--out");
        cache = arguments.path("--cache");
        folder = Objects.requireNonNullElse(arguments.optionalFile(), folder);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (quiet && (verbose || explain)) {
            throw terminal.usageError("--quiet does not go with --verbose or --explain");
        } else if (debounce < 0) {
            throw terminal.usageError("--debounce takes milliseconds from 0 up");
        }
        PackReport report = new PackReport(terminal, json, quiet);
        EventLog log = new EventLog(
                json ? terminal::printErrorLine : terminal::printLine, verbose, explain, fullPaths ? folder : null);
        ProgressBar bar = new ProgressBar(terminal.err(), "Packing", !quiet && !verbose && !explain);
        PackOptions options =
                new PackOptions(out, cache, unzipped ? PackOptions.Layout.FOLDER : PackOptions.Layout.ZIP, dev, strict);
        Consumer<PackResult> onBuild = result -> {
            bar.finish();
            report.print(result);
        };
        try {
            return run(() -> Packer.of(folder, options, bar, log), onBuild);
        } catch (IOException e) {
            Problem problem = e instanceof ForeignFileException refusal
                    ? TaskFailures.problem(refusal)
                    : Problem.error(ProblemCode.FILE_UNREADABLE, folder.toString(), FileErrors.cause(e));
            onBuild.accept(new PackResult(null, null, 0, 0, 0, List.of(), List.of(problem)));
            return Main.EXIT_FAILURE;
        }
    }

    private int run(PackWatch.PackerFactory packers, Consumer<PackResult> onBuild)
            throws IOException, InterruptedException {
        Packer packer = packers.create();
        if (!watch) {
            PackResult result = clean ? packer.rebuild() : packer.build();
            onBuild.accept(result);
            return result.ok() ? 0 : Main.EXIT_FAILURE;
        }
        if (!quiet && !json) {
            terminal.printErrorLine("Watching " + folder + ". Press Ctrl+C to stop.");
        }
        Consumer<PackResult> onWatchBuild = onBuild;
        if (clean) {
            PackResult cleaned = packer.rebuild();
            onBuild.accept(cleaned);
            // The watch starts with a build of its own, which is reported only if something has changed since the clean
            // build.
            AtomicBoolean first = new AtomicBoolean(true);
            onWatchBuild = result -> {
                if (!first.getAndSet(false)
                        || !result.rebuilt().isEmpty()
                        || !result.problems().equals(cleaned.problems())) {
                    onBuild.accept(result);
                }
            };
        }
        return PackWatch.run(folder, packer, packers, Duration.ofMillis(debounce), onWatchBuild);
    }
}
