package waggle.web.build;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import waggle.game.art.board.BoardArt;
import waggle.levels.format.Problem;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.engine.Codec;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Engine;
import waggle.tooling.engine.Event;
import waggle.tooling.engine.Outcome;
import waggle.tooling.engine.Task;
import waggle.tooling.pack.build.TaskFailures;
import waggle.tooling.pack.build.ToolVersion;
import waggle.tooling.web.WebRequest;
import waggle.tooling.web.WebResult;
import waggle.web.data.DataReader;
import waggle.web.data.WebLevel;
import waggle.web.data.WebPack;
import waggle.web.data.WebSite;

/** One run of the task graph: it bakes what has changed, gathers the site, and writes it. */
final class SiteBuild {
    private static final String VERSION = ToolVersion.VALUE + " " + ToolVersion.codeChecksum(BoardArt.class) + " "
            + ToolVersion.codeChecksum(SiteBuild.class);

    /** The memory that baking the largest level may take. It limits how many levels are baked at once. */
    private static final long BYTES_FOR_A_LEVEL = 256L << 20;

    private final WebRequest request;
    private final ExportSource source;
    private final ExportCache cache;
    private final DoubleConsumer onProgress;
    private final Engine engine;
    private final BakingTasks tasks;
    private final List<String> levelKeys = new ArrayList<>();
    private final Set<String> rebuilt;
    private final List<Problem> problems;
    private final SortedMap<String, SiteFile> files = new TreeMap<>();
    private final Set<String> stores = new HashSet<>();
    private int levelsDone;

    SiteBuild(WebRequest request, ExportSource source, ExportCache cache, DoubleConsumer onProgress)
            throws IOException {
        this.request = request;
        this.source = source;
        this.cache = cache;
        this.onProgress = onProgress;
        rebuilt = new TreeSet<>(source.repacked);
        problems = new ArrayList<>(source.problems);
        Runtime runtime = Runtime.getRuntime();
        engine = cache.engine()
                .version(VERSION)
                .threads((int) Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_FOR_A_LEVEL))
                .listener(this::track)
                .create();
        tasks = new BakingTasks(engine, source.packs);
        source.packs.forEach(pack -> pack.levels().forEach(level -> levelKeys.add(BakingTasks.keyOf(pack, level))));
    }

    WebResult run(SiteOutput output) {
        onProgress.accept(0);
        // A probe runs in every build, so it also restores an output that was deleted or damaged.
        Task<String> site = engine.probe("site", Codec.TEXT, (context, unused) -> {
            long bytes = output.write(assemble(context));
            cache.keepBaked(stores);
            return Long.toString(bytes);
        });
        Outcome<String> outcome = engine.run(site, "");
        for (Outcome.Failure failure : outcome.failures()) {
            if (failure.cause() instanceof OutOfMemoryError error) {
                throw error;
            }
            problems.add(TaskFailures.problem(failure, "the pages", request.out(), ""));
        }
        return new WebResult(
                outcome.result().isPresent() ? request.out() : null,
                levelKeys.size(),
                Long.parseLong(outcome.result().orElse("0")),
                List.copyOf(rebuilt),
                problems.stream().distinct().toList());
    }

    private void track(Event event) {
        if (event.task().equals(BakingTasks.LEVEL)
                && (event.kind() == Event.Kind.RAN || event.kind() == Event.Kind.REUSED)) {
            if (event.kind() == Event.Kind.RAN) {
                rebuilt.add(tasks.levelOf(event.subject()).name());
            }
            onProgress.accept(++levelsDone / (double) levelKeys.size());
        }
    }

    private AssembledSite assemble(Context context) throws IOException {
        Iterator<StoredFiles> baked = context.runAll(tasks.level, levelKeys).iterator();
        Iterator<StoredFiles> covers = context.runAll(
                        tasks.cover, source.packs.stream().map(ExportedPack::id).toList())
                .iterator();
        List<WebPack> packs = new ArrayList<>();
        for (ExportedPack pack : source.packs) {
            List<WebLevel> levels = new ArrayList<>();
            for (SourceLevel level : pack.levels()) {
                levels.add(addLevel(level, add(context, baked.next())));
            }
            StoredFiles cover = covers.next();
            add(context, cover);
            packs.add(new WebPack(
                    pack.id(),
                    pack.title(),
                    pack.author(),
                    pack.description(),
                    pack.allLevelsOpen(),
                    cover.names().get(0),
                    levels));
        }
        Map<String, String> menus = add(context, context.run(tasks.menus, "")).map(DataReader::string);
        return new AssembledSite(new WebSite(packs.size() == 1 ? packs.get(0).title() : "Waggle", packs, menus), files);
    }

    /** Adds a task's files to the site, and returns a reader of its text. */
    private DataReader add(Context context, StoredFiles stored) {
        stores.add(stored.store());
        problems.addAll(stored.warnings());
        stored.files(context).forEach(file -> files.putIfAbsent(file.name(), file));
        return new DataReader(stored.text());
    }

    /** Music is large and needs no baking, so it is copied straight from its source. */
    private WebLevel addLevel(SourceLevel level, DataReader baked) {
        WebLevel listed = WebLevel.read(baked);
        String music = baked.string();
        String reference = baked.string();
        if (!music.isEmpty()) {
            files.putIfAbsent(
                    music, new SiteFile(music, out -> Files.copy(AssetResolver.resolve(level.file(), reference), out)));
        }
        return listed;
    }
}
