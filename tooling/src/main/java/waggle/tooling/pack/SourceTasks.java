package waggle.tooling.pack;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import waggle.levels.asset.AssetFolder;
import waggle.levels.json.Problem;
import waggle.levels.pack.LevelList;
import waggle.levels.pack.PackFile;
import waggle.levels.pack.PackInfo;
import waggle.tooling.engine.Codec;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Engine;
import waggle.tooling.engine.Task;

/** The tasks that read a pack's folder: pack.json, the list of levels, each level and each asset. */
final class SourceTasks {
    static final String LEVEL = "level";

    private static final Codec<LevelList> LIST_CODEC = new Codec<>() {
        @Override
        public void write(LevelList list, DataOutput out) throws IOException {
            Stored.writeTexts(list.sources(), out);
            Stored.writeProblems(list.problems(), out);
        }

        @Override
        public LevelList read(DataInput in) throws IOException {
            return new LevelList(Stored.readTexts(in), Stored.readProblems(in));
        }
    };

    final Task<Packed> level;
    final Task<Packed> asset;

    private final Path root;
    private final Progress progress;
    private final Task<Details> details;
    private final Task<LevelList> list;
    private volatile AssetFolder assets;

    SourceTasks(Engine engine, Path root, Progress progress) {
        this.root = root;
        this.progress = progress;
        assets = new AssetFolder(root);
        details = engine.task("details", Details.CODEC, Details::read);
        list = engine.probe("list of levels", LIST_CODEC, (context, none) -> list(context));
        Task<String> locate =
                engine.probe("location of", Codec.TEXT, (context, path) -> AssetTask.locate(assets, path));
        asset = engine.task("asset", Packed.CODEC, new AssetTask(locate));
        level = engine.task(LEVEL, Packed.CODEC, new LevelTask(asset));
    }

    Contents contents(Context context) throws IOException {
        Details read = context.run(details, PackFile.NAME);
        LevelList levels = context.run(list, "");
        return Contents.of(read, levels, context.runAll(level, levels.sources()));
    }

    /** Runs once in every build, before any level, so this is also where the last build's listings are dropped. */
    private LevelList list(Context context) throws IOException {
        assets = new AssetFolder(root);
        Details read = context.run(details, PackFile.NAME);
        PackInfo info = read.info();
        LevelList found = info == null || (info.levels().isEmpty() && Problem.anyError(read.problems()))
                ? new LevelList(List.of(), List.of())
                : LevelList.find(root, info.levels(), read.levelsPlace());
        progress.start(found.sources().size());
        return found;
    }
}
