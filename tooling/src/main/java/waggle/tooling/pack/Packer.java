package waggle.tooling.pack;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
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
import waggle.levels.io.FileErrors;
import waggle.levels.pack.PackFile;
import waggle.levels.pack.PackScaffold;
import waggle.tooling.engine.Engine;
import waggle.tooling.engine.Event;
import waggle.tooling.engine.Outcome;
import waggle.tooling.engine.Task;
import waggle.tooling.engine.Watch;

/** Builds one pack folder, again and again, doing only what has changed. Faults come back as problems. */
public final class Packer {
    public static final Duration DEBOUNCE = Duration.ofMillis(25);

    /** How often to start again when a source is saved between being hashed and being copied. */
    private static final int ATTEMPTS = 5;

    private final Path folder;
    private final Path out;
    private final Engine engine;
    private final Task<CachedPackResult> pack;
    private final Set<String> read = Collections.synchronizedSet(new TreeSet<>());

    private Packer(Path folder, PackOptions options, DoubleConsumer onProgress, Consumer<Event> onEvent)
            throws IOException {
        this.folder = folder;
        out = options.out() == null ? folder.resolve(PackScaffold.OUTPUT_FOLDER) : options.out();
        Path cache = options.cache() == null ? folder.resolve(PackScaffold.CACHE_FOLDER) : options.cache();
        PackProgress progress = new PackProgress(onProgress);
        Engine.Builder settings = Engine.in(folder)
                .output(out.toAbsolutePath())
                .cache(cache.toAbsolutePath())
                .version(ToolVersion.VALUE)
                .option(PackTask.LAYOUT, options.layout().name())
                .listener(event -> {
                    follow(event, progress);
                    onEvent.accept(event);
                });
        if (options.dev()) {
            settings.option(LevelTask.READABLE, "");
        }
        if (options.strict()) {
            settings.option(PackTask.STRICT, "");
        }
        // A folder that is no pack gets no cache, so that a slip of the keys leaves nothing behind.
        if (options.layout() == PackOptions.Layout.NONE || !Files.exists(folder.resolve(PackFile.NAME))) {
            settings.withoutCacheFolder();
        }
        engine = settings.create();
        pack = engine.task("pack", CachedPackResult.CODEC, new PackTask(engine, folder.toRealPath(), progress));
    }

    /** A packer for a folder, which must exist. */
    public static Packer of(Path folder, PackOptions options) throws IOException {
        return of(folder, options, share -> {}, event -> {});
    }

    /** A packer that tells how far each build is, from 0 to 1, and what it does. Both are told on the build's threads. */
    public static Packer of(Path folder, PackOptions options, DoubleConsumer onProgress, Consumer<Event> onEvent)
            throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new FileSystemException(
                    folder.toString(), null, Files.exists(folder) ? "not a folder" : "no such folder");
        }
        return new Packer(folder, options, onProgress, onEvent);
    }

    /** After an error, the last good pack stays in place. */
    public PackResult build() {
        Outcome<CachedPackResult> outcome = engine.run(pack, "");
        for (int attempt = 1; attempt < ATTEMPTS && wasOvertaken(outcome); attempt++) {
            outcome = engine.run(pack, "");
        }
        return result(outcome);
    }

    /** Builds now, and whenever a file that matters changes. {@code onBuild} is told on the watch's own thread. */
    public Watch watch(Duration debounce, Consumer<PackResult> onBuild) throws IOException {
        return engine.watch(pack, "", debounce, outcome -> {
            // The save that overtook a build starts the next one.
            if (!wasOvertaken(outcome)) {
                onBuild.accept(result(outcome));
            }
        });
    }

    /** Forgets all results, and deletes what earlier builds wrote into the output folder. */
    public void clean() throws IOException {
        engine.clean();
    }

    private void follow(Event event, PackProgress progress) {
        if (event.kind() == Event.Kind.READ) {
            read.add(event.subject());
        } else if (event.task().equals(SourceTasks.LEVEL)) {
            progress.levelChecked();
        }
    }

    private static boolean wasOvertaken(Outcome<CachedPackResult> outcome) {
        for (Outcome.Failure failure : outcome.failures()) {
            if (failure.cause() instanceof EntryStream.SourceChanged) {
                return true;
            }
        }
        return false;
    }

    private PackResult result(Outcome<CachedPackResult> outcome) {
        List<String> rebuilt = List.copyOf(read);
        read.clear();
        CachedPackResult report = outcome.result().orElse(CachedPackResult.refused(List.of()));
        List<Problem> problems = new ArrayList<>();
        String separator = folder.getFileSystem().getSeparator();
        String prefix = folder.toString().isEmpty() || folder.toString().equals(".") ? "" : folder + separator;
        for (Problem p : report.problems()) {
            String file = prefix + p.file().replace("/", separator);
            problems.add(p.withFile(file));
        }
        for (Outcome.Failure failure : outcome.failures()) {
            problems.add(
                    failure.cause() instanceof IOException error
                            ? Problem.error(
                                    ProblemCode.FILE_UNWRITABLE,
                                    out.toString(),
                                    "cannot write the pack: " + FileErrors.cause(error))
                            : Problem.error(
                                    ProblemCode.INTERNAL_ERROR,
                                    prefix + failure.argument(),
                                    "internal error: " + failure.cause()));
        }
        return new PackResult(
                report.output().isEmpty() ? null : out.resolve(report.output()),
                report.fingerprint().isEmpty() ? null : report.fingerprint(),
                report.bytes(),
                report.levels(),
                report.assets(),
                rebuilt,
                problems);
    }
}
