package waggle.tooling.pack.build;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import waggle.levels.format.Problem;
import waggle.tooling.asset.AssetFolder;
import waggle.tooling.asset.AssetReference;
import waggle.tooling.engine.Codec;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Engine;
import waggle.tooling.engine.Task;
import waggle.tooling.pack.format.LevelFileList;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.format.PackLimits;

/** The tasks that read a pack's folder: pack.json, the list of levels, each level and each asset. */
final class SourceTasks {
    static final String LEVEL = "level";

    private static final Codec<LevelFileList> LIST_CODEC = new Codec<>() {
        @Override
        public void write(LevelFileList list, DataOutput out) throws IOException {
            CacheCodecs.writeStrings(list.sources(), out);
            CacheCodecs.writeProblems(list.problems(), out);
        }

        @Override
        public LevelFileList read(DataInput in) throws IOException {
            return new LevelFileList(CacheCodecs.readStrings(in), CacheCodecs.readProblems(in));
        }
    };

    final Task<SourceResult> level;
    final Task<SourceResult> asset;

    private final Path root;
    private final PackProgress progress;
    private final SizePrecheck sizes;
    private final Task<PackFileResult> packFile;
    private final Task<LevelFileList> list;
    private volatile AssetFolder assets;

    SourceTasks(Engine engine, Path root, PackProgress progress, SizePrecheck sizes) {
        this.sizes = sizes;
        this.root = root;
        this.progress = progress;
        assets = new AssetFolder(root);
        packFile = engine.task("details", PackFileResult.CODEC, PackFileResult::read);
        list = engine.probe("list of levels", LIST_CODEC, (context, unused) -> list(context));
        Task<String> locate =
                engine.probe("location of", Codec.TEXT, (context, path) -> AssetTask.locate(assets, path));
        asset = engine.task("asset", SourceResult.CODEC, new AssetTask(locate, sizes));
        level = engine.task(LEVEL, SourceResult.CODEC, new LevelTask(asset));
    }

    PackContents contents(Context context) throws IOException {
        PackFileResult read = context.run(packFile, PackFile.NAME);
        LevelFileList levels = context.run(list, "");
        return PackContents.of(read, cover(context, read), levels, context.runAll(level, levels.sources()));
    }

    private SourceResult cover(Context context, PackFileResult read) throws IOException {
        String path = read.info() == null ? null : read.info().cover();
        List<AssetReference> references =
                path == null ? List.of() : List.of(AssetReference.cover(path, read.coverLocation()));
        List<Problem> problems = new ArrayList<>();
        references.forEach(reference -> reference.nameWarning(PackFile.NAME).ifPresent(problems::add));
        Map<String, PackEntry> entries = LevelTask.packAssets(context, asset, PackFile.NAME, references, problems);
        // These problems are only warnings, because an older pack.json may use the cover key for something else and
        // must still build.
        return new SourceResult(
                List.copyOf(entries.values()),
                problems.stream().map(Problem::asWarning).toList());
    }

    /** Runs once in every build, before any level, so it also resets the cached directory listings. */
    private LevelFileList list(Context context) throws IOException {
        assets = new AssetFolder(root);
        PackFileResult read = context.run(packFile, PackFile.NAME);
        PackInfo info = read.info();
        LevelFileList found = info == null || (info.levels().isEmpty() && Problem.anyError(read.problems()))
                ? new LevelFileList(List.of(), List.of())
                : LevelFileList.find(root, info.levels(), read.levelsLocation());
        Optional<String> excess = PackLimits.exceededLimit(found.sources().size() + 1L, 0);
        if (excess.isPresent()) {
            throw new SizePrecheck.PackTooLargeException(excess.get());
        }
        sizes.setLevels(found.sources());
        progress.start(found.sources().size());
        return found;
    }
}
