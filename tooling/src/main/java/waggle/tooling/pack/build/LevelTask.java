package waggle.tooling.pack.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.RecordReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.format.SchemaReference;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Level;
import waggle.tooling.asset.AssetFolder;
import waggle.tooling.asset.AssetReference;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Task;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.AssetReport;
import waggle.tooling.pack.PackedLevelChecks;
import waggle.tooling.pack.format.Manifest;

/** Checks one level, replays its proof, rewrites its asset paths to the hashed names, and minifies it. */
final class LevelTask implements Task.Body<SourceResult> {
    static final String DEV_OPTION = "dev";

    /** Larger levels are packed one at a time: each takes several times its size in memory. */
    private static final int LARGE_BYTES = 1 << 20;

    private final Task<SourceResult> asset;

    LevelTask(Task<SourceResult> asset) {
        this.asset = asset;
    }

    static byte[] readLimited(Context context, String source) throws IOException {
        return context.scan(source, RecordReader::readLimited).value();
    }

    @Override
    public SourceResult run(Context context, String source) throws IOException {
        byte[] bytes;
        try {
            bytes = readLimited(context, source);
        } catch (IOException e) {
            return SourceResult.failed(source, AssetException.of(e));
        }
        if (bytes.length <= LARGE_BYTES) {
            return pack(context, source, bytes);
        }
        synchronized (this) {
            return pack(context, source, bytes);
        }
    }

    private SourceResult pack(Context context, String source, byte[] bytes) throws IOException {
        ParseResult<Level> parsed = LevelReader.read(bytes, source);
        List<Problem> problems = new ArrayList<>(PackedLevelChecks.of(parsed));
        Level level = parsed.draft();
        Map<String, PackEntry> assets = level == null
                ? Map.of()
                : packAssets(context, asset, source, AssetReference.in(level, parsed.sourceMap()), problems);
        if (level == null || Problem.anyError(problems)) {
            return new SourceResult(List.of(), problems);
        }
        // The $schema key is dropped, because the schema serves only the designer's text editor and is not in the pack.
        Level linked =
                SchemaReference.without(level.mapAssets(path -> "../" + Objects.requireNonNull(assets.get(path)).name));
        String text =
                context.option(DEV_OPTION).isPresent() ? RecordWriter.text(linked) : RecordWriter.minified(linked);
        byte[] content = text.getBytes(UTF_8);
        if (content.length > FormatLimits.FILE_BYTES) {
            return SourceResult.failed(
                    ProblemCode.FILE_TOO_LARGE, source, "packed, it would be larger than 16 MB, which is the limit");
        }
        List<PackEntry> entries = new ArrayList<>();
        entries.add(PackEntry.compressed(Manifest.LEVELS, source, ".json", content));
        entries.addAll(assets.values());
        return new SourceResult(entries, problems);
    }

    /** Returns the pack entry for each valid asset reference in the file {@code source}. */
    static Map<String, PackEntry> packAssets(
            Context context,
            Task<SourceResult> asset,
            String source,
            List<AssetReference> references,
            List<Problem> problems)
            throws IOException {
        List<AssetReference> valid = new ArrayList<>();
        List<String> paths = new ArrayList<>();
        for (AssetReference reference : references) {
            try {
                String path = AssetFolder.join(source, reference.path());

                paths.add(path);
                valid.add(reference);
            } catch (AssetException e) {
                problems.add(reference.problem(e.code(), source, e.reason()));
            }
        }
        Map<String, PackEntry> entries = new LinkedHashMap<>();
        List<SourceResult> results = context.runAll(asset, paths);
        for (int i = 0; i < results.size(); i++) {
            SourceResult result = results.get(i);
            AssetReport report = result.report();
            if (report == null) {
                Problem cause = result.problems().get(0);
                problems.add(valid.get(i).problem(cause.code(), source, cause.message()));
            } else {
                problems.addAll(valid.get(i).problems(report, source));
                entries.put(valid.get(i).path(), result.entry());
            }
        }
        return entries;
    }
}
