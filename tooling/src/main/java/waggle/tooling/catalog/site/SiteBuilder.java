package waggle.tooling.catalog.site;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Plurals;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.FileErrors;
import waggle.levels.io.FileFinder;
import waggle.levels.io.ForeignFileException;
import waggle.levels.io.Glob;
import waggle.levels.io.RealPaths;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Engine;
import waggle.tooling.engine.Event;
import waggle.tooling.engine.Outcome;
import waggle.tooling.engine.Task;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.build.TaskFailures;
import waggle.tooling.pack.build.ToolVersion;

/**
 * Builds a catalog's site incrementally from the .beepack files in a folder. Errors are returned as problems, and after
 * an error the last good site stays in place.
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

    /** Calls {@link #build(Path, Path, boolean, DoubleConsumer)} with {@code allowEmpty} false. */
    public static SiteResult build(Path folder, Path out, DoubleConsumer onProgress) {
        return build(folder, out, false, onProgress);
    }

    /**
     * Builds the site in {@code out}.
     *
     * @param allowEmpty whether a folder with no pack may replace a site that lists some
     * @param onProgress told how much is done, from 0 to 1, on the build's threads
     */
    public static SiteResult build(Path folder, Path out, boolean allowEmpty, DoubleConsumer onProgress) {
        return build(
                folder,
                out,
                allowEmpty,
                ServiceLoader.load(SiteArt.class).findFirst().orElse(null),
                onProgress);
    }

    /** If {@code art} is null, the page has a plain header, and only packs with a cover get a preview. */
    static SiteResult build(
            Path folder, Path out, boolean allowEmpty, @Nullable SiteArt art, DoubleConsumer onProgress) {
        try {
            var builder = new SiteBuilder(folder, RealPaths.reachable(out), onProgress);
            List<Problem> refusals = builder.refusals(allowEmpty, art != null);
            return refusals.isEmpty() ? builder.run(art) : SiteResult.failed(refusals);
        } catch (IOException e) {
            Path file = e instanceof FileSystemException failure && failure.getFile() != null
                    ? folder.getFileSystem().getPath(failure.getFile())
                    : folder;
            return SiteResult.failed(error(ProblemCode.FILE_UNREADABLE, file, FileErrors.cause(e)));
        }
    }

    /** Returns the problems that prevent a build. They are found before anything is written, even the cache. */
    private List<Problem> refusals(boolean allowEmpty, boolean withArt) throws IOException {
        if (!Files.isDirectory(folder)) {
            return error(ProblemCode.FILE_UNREADABLE, folder, Files.exists(folder) ? "not a folder" : "no such folder");
        } else if (RealPaths.isSameFile(out, folder)
                || RealPaths.isSameFile(out.resolve(SitePackTasks.PACKS_FOLDER), folder)) {
            // Deleting the site's outdated packs would then delete the source packs.
            return error(
                    ProblemCode.FILE_UNWRITABLE,
                    out,
                    "the site would be written among the packs that it is made from. Choose another folder");
        }
        List<Path> foreign = SiteOwnership.foreignFiles(out, withArt);
        if (!foreign.isEmpty()) {
            return foreign.stream()
                    .map(file -> TaskFailures.problem(new ForeignFileException(file)))
                    .toList();
        }
        int listed =
                allowEmpty || hasPacks() ? 0 : SiteOwnership.listedPacks(out).size();
        return listed == 0
                ? List.of()
                : error(
                        ProblemCode.CATALOG_EMPTY,
                        folder,
                        "there is no .beepack file here, and " + out + " lists " + Plurals.count(listed, "pack")
                                + ". To empty that site, add --allow-empty");
    }

    private boolean hasPacks() {
        return !FileFinder.find(folder, List.of(Glob.parse(IndexTask.PACK_FILES)), 1)
                .files()
                .isEmpty();
    }

    private SiteResult run(@Nullable SiteArt art) throws IOException {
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
        // This is a probe, which runs in every build, because a killed build can leave files that the cache does not
        // know.
        Task<SiteEntries> site =
                engine.probe("site", SiteEntries.CODEC, (context, unused) -> finish(context, context.run(index, "")));
        return result(engine.run(site, ""));
    }

    /** Runs after the index is written, so that no index ever names a file that is gone. */
    private static SiteEntries finish(Context context, SiteEntries site) throws IOException {
        if (!Problem.anyError(site.problems())) {
            NotFoundPage.writeIfAbsent(context);
            new UnlistedPacks(context).deleteThoseNotKept(site.entries());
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

    private static List<Problem> error(ProblemCode code, Path file, String message) {
        return List.of(Problem.error(code, file.toString(), message));
    }
}
