package waggle.web.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import waggle.game.player.library.Campaign;
import waggle.game.player.library.PlayablePack;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Sha256;
import waggle.levels.model.Level;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.asset.LevelChecks;
import waggle.tooling.pack.BuiltPack;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.build.PackResult;
import waggle.tooling.pack.format.PackException;

/** The packs of one export, checked as {@code waggle check} does. They can be read until this is closed. */
final class ExportSource implements Closeable {
    /** Empty if there is an error. */
    final List<ExportedPack> packs = new ArrayList<>();

    final List<Problem> problems = new ArrayList<>();

    /** The source files that the packer has read again. */
    final List<String> repacked = new ArrayList<>();

    private final List<Pack> opened = new ArrayList<>();

    private ExportSource() {}

    static ExportSource ofCampaign() throws IOException {
        var source = new ExportSource();
        for (PlayablePack world : Campaign.open()) {
            source.add((BuiltPack) world.pack(), world.info().id() + "/");
        }
        return source;
    }

    /** A pack folder is exported from what the packer has made of it, so its checks are incremental too. */
    static ExportSource ofPacked(PackResult packed) throws IOException {
        var source = new ExportSource();
        source.problems.addAll(packed.problems());
        source.repacked.addAll(packed.rebuilt());
        if (packed.output() != null) {
            source.add(BuiltPack.openCopy(packed.output()), "");
        }
        return source;
    }

    static ExportSource ofBuiltPack(Path file) throws PackException {
        var source = new ExportSource();
        BuiltPack pack = BuiltPack.openVerified(file);
        source.add(pack, "");
        if (pack.levels().isEmpty()) {
            source.packs.clear();
            source.problems.add(
                    Problem.error(ProblemCode.PACK_HAS_NO_LEVELS, file.toString(), "this pack has no levels"));
        }
        return source;
    }

    static ExportSource ofLevel(Path file) throws IOException {
        var source = new ExportSource();
        ParseResult<Level> parsed = LevelReader.read(file);
        source.problems.addAll(LevelChecks.of(parsed));
        source.problems.addAll(AssetResolver.problems(parsed, file));
        source.problems.sort(Problem.BY_LOCATION);
        if (!Problem.anyError(source.problems)) {
            Level level = parsed.orThrow();
            var content = new StringBuilder(RecordWriter.minified(level));
            for (String asset : level.assets()) {
                content.append(Sha256.of(AssetResolver.resolve(file, asset)));
            }
            source.packs.add(
                    ExportedPack.of(level, file, Sha256.of(content.toString().getBytes(UTF_8))));
        }
        return source;
    }

    private void add(BuiltPack pack, String namePrefix) {
        opened.add(pack);
        packs.add(ExportedPack.of(pack, namePrefix));
    }

    @Override
    public void close() {
        opened.forEach(Pack::close);
    }
}
