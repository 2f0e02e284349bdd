package waggle.tooling.catalog.site;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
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
import waggle.tooling.engine.Engine;
import waggle.tooling.engine.Outcome;
import waggle.tooling.engine.Task;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.build.TaskFailures;
import waggle.tooling.pack.build.ToolVersion;
import waggle.tooling.web.WebExporter;

/**
 * Builds a catalog's site incrementally from the .beepack files in a folder. Errors are returned as problems, and after
 * an error the last good site stays in place.
 */
public final class SiteBuilder {
    /** Where the site goes, in the folder of packs, unless another place is given. */
    public static final String DEFAULT_OUTPUT = "site";

    private final Path folder;
    private final Path out;

    private SiteBuilder(Path folder, Path out) {
        this.folder = folder;
        this.out = out;
    }

    /** As {@link #build(Path, Path, SiteOptions, DoubleConsumer)}, with the default options. */
    public static SiteResult build(Path folder, Path out, DoubleConsumer onProgress) {
        return build(folder, out, SiteOptions.DEFAULT, onProgress);
    }

    /**
     * Builds the site in {@code out}.
     *
     * @param onProgress told how much is done, from 0 to 1, on the build's threads
     */
    public static SiteResult build(Path folder, Path out, SiteOptions options, DoubleConsumer onProgress) {
        return build(
                folder,
                out,
                options,
                ServiceLoader.load(SiteArt.class).findFirst().orElse(null),
                WebExporter.find().orElse(null),
                onProgress);
    }

    /**
     * Without the game's art, the page has a plain header and only covers give previews. Without an exporter, the packs
     * have no players.
     */
    static SiteResult build(
            Path folder,
            Path out,
            SiteOptions options,
            @Nullable SiteArt art,
            @Nullable WebExporter exporter,
            DoubleConsumer onProgress) {
        try {
            var builder = new SiteBuilder(folder, RealPaths.reachable(out));
            List<Problem> refusals = builder.refusals(options.allowEmpty(), art != null);
            return refusals.isEmpty() ? builder.run(options, art, exporter, onProgress) : SiteResult.failed(refusals);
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

    private SiteResult run(
            SiteOptions options, @Nullable SiteArt art, @Nullable WebExporter exporter, DoubleConsumer onProgress)
            throws IOException {
        var progress = new SiteProgress(onProgress, exporter != null && options.play());
        Engine.Builder builder = Engine.in(folder)
                .output(out.toAbsolutePath())
                .cache(Path.of(PackScaffold.CACHE_FOLDER))
                .version(ToolVersion.VALUE + versionOf(art) + versionOf(exporter))
                .listener(progress::track);
        if (options.play()) {
            builder.option(PackPageTasks.PLAY_OPTION, "");
        }
        if (!options.address().isEmpty()) {
            builder.option(IndexTask.ADDRESS_OPTION, options.address());
        }
        Engine engine = builder.create();
        var body = new IndexTask(engine, folder.toRealPath(), art, exporter, progress);
        Task<SiteEntries> index = engine.task("index", SiteEntries.CODEC, body);
        // This is a probe, which runs in every build, because a killed build can leave files that the cache lacks.
        Task<SiteEntries> site = engine.probe(
                "site", SiteEntries.CODEC, (context, unused) -> body.finish(context, context.run(index, "")));
        Outcome<SiteEntries> outcome = engine.run(site, "");
        return result(outcome, progress.rebuiltFiles());
    }

    private static String versionOf(@Nullable Object service) {
        return service == null ? "" : " " + ToolVersion.codeChecksum(service.getClass());
    }

    private SiteResult result(Outcome<SiteEntries> outcome, List<String> rebuilt) {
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
        return new SiteResult(Problem.anyError(all) ? null : out, site.entries().size(), rebuilt, all);
    }

    private static List<Problem> error(ProblemCode code, Path file, String message) {
        return List.of(Problem.error(code, file.toString(), message));
    }
}
