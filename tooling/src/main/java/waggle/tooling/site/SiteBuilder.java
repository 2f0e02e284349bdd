package waggle.tooling.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.FileErrors;
import waggle.levels.pack.PackScaffold;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Engine;
import waggle.tooling.engine.Event;
import waggle.tooling.engine.Outcome;
import waggle.tooling.engine.Task;
import waggle.tooling.pack.HashedFiles;
import waggle.tooling.pack.TaskFailures;
import waggle.tooling.pack.ToolVersion;

/**
 * Builds a catalog's site from the .beepack files in a folder, incrementally. Errors are returned as problems, and
 * after one the last good site stays.
 */
public final class SiteBuilder {
    /** Where the site goes, in the folder of packs, unless another place is given. */
    public static final String DEFAULT_OUTPUT = "site";

    private final Path folder;
    private final Path out;
    private final DoubleConsumer onProgress;
    private final Set<String> filesRead = new TreeSet<>();
    private volatile int fileCount;
    private int packTasksDone;

    private SiteBuilder(Path folder, Path out, DoubleConsumer onProgress) {
        this.folder = folder;
        this.out = out;
        this.onProgress = onProgress;
    }

    /**
     * Builds the site in {@code out}.
     *
     * @param onProgress told how much is done, from 0 to 1, on the build's threads
     */
    public static SiteResult build(Path folder, Path out, DoubleConsumer onProgress) {
        return build(folder, out, ServiceLoader.load(SiteArt.class).findFirst().orElse(null), onProgress);
    }

    /** Without the game's art, the page has a plain header and only covers give previews. */
    static SiteResult build(Path folder, Path out, @Nullable SiteArt art, DoubleConsumer onProgress) {
        try {
            return new SiteBuilder(folder, out, onProgress).run(art);
        } catch (IOException e) {
            return failed(ProblemCode.FILE_UNREADABLE, folder, FileErrors.cause(e));
        }
    }

    private SiteResult run(@Nullable SiteArt art) throws IOException {
        if (!Files.isDirectory(folder)) {
            return failed(
                    ProblemCode.FILE_UNREADABLE, folder, Files.exists(folder) ? "not a folder" : "no such folder");
        } else if (holdsSources(out) || holdsSources(out.resolve(SitePackTasks.PACKS_FOLDER))) {
            // Deleting the site's stale packs would delete sources.
            return failed(
                    ProblemCode.FILE_UNWRITABLE,
                    out,
                    "the site would be written among the packs that it is made from. Choose another folder");
        }
        Engine engine = Engine.in(folder)
                .output(out.toAbsolutePath())
                .cache(Path.of(PackScaffold.CACHE_FOLDER))
                .version(ToolVersion.VALUE + (art == null ? "" : " " + ToolVersion.codeChecksum(art.getClass())))
                .listener(this::track)
                .create();
        Task<SiteEntries> index = engine.task(
                "index",
                SiteEntries.CODEC,
                new IndexTask(engine, folder.toRealPath(), art, count -> fileCount = count));
        // A probe, because a killed build can leave files that are not in the cache.
        Task<SiteEntries> site = engine.probe(
                "site", SiteEntries.CODEC, (context, unused) -> deleteStaleFiles(context, context.run(index, "")));
        return result(engine.run(site, ""));
    }

    private boolean holdsSources(Path other) throws IOException {
        return Files.exists(other) && Files.isSameFile(folder, other);
    }

    /** Runs after the index is written, so that no index ever names a file that is gone. */
    private static SiteEntries deleteStaleFiles(Context context, SiteEntries site) throws IOException {
        if (!Problem.anyError(site.problems())) {
            Set<String> current = new HashSet<>();
            site.entries().forEach(entry -> Collections.addAll(current, entry.url(), entry.preview()));
            for (String subfolder : List.of(SitePackTasks.PACKS_FOLDER, SitePackTasks.PREVIEWS_FOLDER)) {
                HashedFiles.deleteStale(
                        context.outputPath(subfolder), name -> current.contains(subfolder + "/" + name));
            }
        }
        return site;
    }

    private void track(Event event) {
        if (event.kind() == Event.Kind.READ && !event.subject().equals(SiteSettings.FILE_NAME)) {
            filesRead.add(event.subject());
        } else if (event.kind() == Event.Kind.RAN
                && fileCount > 0
                && (event.task().equals(SitePackTasks.VERIFY) || event.task().equals(SitePackTasks.PUBLISH))) {
            onProgress.accept(Math.min(1, ++packTasksDone / (2.0 * fileCount)));
        }
    }

    private SiteResult result(Outcome<SiteEntries> outcome) {
        SiteEntries site = outcome.result().orElse(SiteEntries.failed(List.of()));
        String prefix = folder + folder.getFileSystem().getSeparator();
        Set<Problem> problems = new LinkedHashSet<>();
        for (Problem problem : site.problems()) {
            problems.add(problem.withFile(problem.file().isEmpty() ? folder.toString() : prefix + problem.file()));
        }
        for (Outcome.Failure failure : outcome.failures()) {
            problems.add(TaskFailures.problem(failure, "the site", out, prefix));
        }
        List<Problem> all = List.copyOf(problems);
        return new SiteResult(Problem.anyError(all) ? null : out, site.entries().size(), List.copyOf(filesRead), all);
    }

    private static SiteResult failed(ProblemCode code, Path file, String message) {
        return new SiteResult(null, 0, List.of(), List.of(Problem.error(code, file.toString(), message)));
    }
}
