package waggle.tooling.pack.build;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.RealPaths;
import waggle.tooling.engine.Engine;
import waggle.tooling.engine.Event;
import waggle.tooling.engine.Outcome;
import waggle.tooling.engine.Task;
import waggle.tooling.engine.Watch;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.format.PackFile;

/** Builds one pack folder incrementally. Errors are returned as problems, not thrown. */
public final class Packer {
    public static final Duration DEBOUNCE = Duration.ofMillis(25);

    /** Limits the retries when a source is saved between being hashed and being copied. */
    private static final int MAX_ATTEMPTS = 5;

    private final Path folder;
    private final Path root;
    private final Path out;
    private final Engine engine;
    private final SizePrecheck sizes;
    private final Task<CachedPackResult> pack;
    private final Set<String> filesRead = Collections.synchronizedSet(new TreeSet<>());

    private Packer(Path folder, PackOptions options, DoubleConsumer onProgress, Consumer<Event> onEvent)
            throws IOException {
        this.folder = folder;
        out = options.out() == null ? folder.resolve(PackScaffold.OUTPUT_FOLDER) : RealPaths.reachable(options.out());
        Path cache = options.cache() == null ? folder.resolve(PackScaffold.CACHE_FOLDER) : options.cache();
        PackProgress progress = new PackProgress(onProgress);
        Engine.Builder builder = Engine.in(folder)
                .output(out.toAbsolutePath())
                .cache(cache.toAbsolutePath())
                .version(ToolVersion.VALUE)
                .option(PackTask.LAYOUT_OPTION, options.layout().name())
                .listener(event -> {
                    trackEvent(event, progress);
                    onEvent.accept(event);
                });
        if (options.dev()) {
            builder.option(LevelTask.DEV_OPTION, "");
        }
        if (options.strict()) {
            builder.option(PackTask.STRICT_OPTION, "");
        }
        // Without pack.json no cache is written, so that a mistyped folder is left untouched.
        if (options.layout() == PackOptions.Layout.NONE || !Files.exists(folder.resolve(PackFile.NAME))) {
            builder.withoutCacheFolder();
        }
        engine = builder.create();
        root = folder.toRealPath();
        sizes = new SizePrecheck(root);
        pack = engine.task("pack", CachedPackResult.CODEC, new PackTask(engine, root, progress, sizes));
    }

    /** A packer for a folder, which must exist. */
    public static Packer of(Path folder, PackOptions options) throws IOException {
        return of(folder, options, fraction -> {}, event -> {});
    }

    /** A packer that reports progress, from 0 to 1, and events. Both listeners are called on the build's threads. */
    public static Packer of(Path folder, PackOptions options, DoubleConsumer onProgress, Consumer<Event> onEvent)
            throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new FileSystemException(
                    folder.toString(), null, Files.exists(folder) ? "not a folder" : "no such folder");
        }
        return new Packer(folder, options, onProgress, onEvent);
    }

    /** The real path of the pack's folder, as it was when this packer was made. */
    public Path root() {
        return root;
    }

    /** After an error, the last good pack stays in place. */
    public PackResult build() {
        Outcome<CachedPackResult> outcome = engine.run(pack, "");
        for (int attempt = 1; attempt < MAX_ATTEMPTS && sourceChangedDuringBuild(outcome); attempt++) {
            outcome = engine.run(pack, "");
        }
        return result(outcome);
    }

    /** Builds now, and whenever a dependency changes. {@code onBuild} is called on the watch's thread. */
    public Watch watch(Duration debounce, Consumer<PackResult> onBuild) throws IOException {
        return engine.watch(pack, "", debounce, outcome -> {
            // The save that invalidated this build also triggers the next one.
            if (!sourceChangedDuringBuild(outcome)) {
                onBuild.accept(result(outcome));
            }
        });
    }

    /** Builds from scratch. The other outputs of earlier builds are deleted only if this build succeeds. */
    public PackResult rebuild() throws IOException {
        Outcome<CachedPackResult> outcome;
        int attempts = 0;
        do {
            outcome = engine.rebuild(pack, "", result -> !Problem.anyError(result.problems()));
        } while (++attempts < MAX_ATTEMPTS && sourceChangedDuringBuild(outcome));
        return result(outcome);
    }

    private void trackEvent(Event event, PackProgress progress) {
        if (event.kind() == Event.Kind.READ) {
            filesRead.add(event.subject());
        } else if (event.task().equals(SourceTasks.LEVEL)) {
            progress.levelChecked();
        }
    }

    private static boolean sourceChangedDuringBuild(Outcome<CachedPackResult> outcome) {
        for (Outcome.Failure failure : outcome.failures()) {
            if (failure.cause() instanceof EntryStream.SourceChangedException) {
                return true;
            }
        }
        return false;
    }

    private PackResult result(Outcome<CachedPackResult> outcome) {
        List<String> rebuilt = List.copyOf(filesRead);
        filesRead.clear();
        sizes.reset();
        CachedPackResult cached = outcome.result().orElse(CachedPackResult.failed(List.of()));
        List<Problem> problems = new ArrayList<>();
        String separator = folder.getFileSystem().getSeparator();
        String prefix = folder.toString().isEmpty() || folder.toString().equals(".") ? "" : folder + separator;
        for (Problem p : cached.problems()) {
            String file = prefix + p.file().replace("/", separator);
            problems.add(p.withFile(file));
        }
        for (Outcome.Failure failure : outcome.failures()) {
            if (failure.cause() instanceof SizePrecheck.PackTooLargeException refusal) {
                // Every asset's task fails with this same exception, so it is reported only once.
                problems.add(
                        PackTask.tooLarge(String.valueOf(refusal.getMessage())).withFile(prefix + PackFile.NAME));
                break;
            } else if (failure.cause() instanceof NoSuchFileException missing
                    && root.toString().equals(missing.getFile())) {
                problems.add(Problem.error(ProblemCode.FILE_UNREADABLE, folder.toString(), "the folder is gone"));
                break;
            }
            problems.add(TaskFailures.problem(failure, "the pack", out, prefix));
        }
        return new PackResult(
                cached.output().isEmpty() ? null : out.resolve(cached.output()),
                cached.fingerprint().isEmpty() ? null : cached.fingerprint(),
                cached.bytes(),
                cached.levels(),
                cached.assets(),
                rebuilt,
                problems);
    }
}
