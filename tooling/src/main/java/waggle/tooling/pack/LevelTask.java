package waggle.tooling.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waggle.levels.asset.AssetException;
import waggle.levels.asset.AssetFolder;
import waggle.levels.asset.Reference;
import waggle.levels.json.LevelReader;
import waggle.levels.json.Parsed;
import waggle.levels.json.Problem;
import waggle.levels.json.RecordWriter;
import waggle.levels.model.Extras;
import waggle.levels.model.Form;
import waggle.levels.model.Level;
import waggle.levels.model.Limits;
import waggle.levels.pack.Manifest;
import waggle.levels.pack.PackedLevelChecks;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Task;

/** Checks one level, flies its proof, points it at its fingerprinted assets and minifies it. */
final class LevelTask implements Task.Body<Packed> {
    static final String READABLE = "dev";

    /** Larger levels are packed one at a time: each takes several times its size in memory. */
    private static final int LARGE_BYTES = 1 << 20;

    private final Task<Packed> asset;

    LevelTask(Task<Packed> asset) {
        this.asset = asset;
    }

    /** One byte more than any text file may have, so that a reader can tell that it is too long. */
    static byte[] readLimited(Context context, String source) throws IOException {
        return context.scan(source, in -> in.readNBytes(Limits.FILE_BYTES + 1)).value();
    }

    @Override
    public Packed run(Context context, String source) throws IOException {
        byte[] bytes;
        try {
            bytes = readLimited(context, source);
        } catch (IOException e) {
            return Packed.refused(source, AssetException.of(e).reason());
        }
        if (bytes.length <= LARGE_BYTES) {
            return pack(context, source, bytes);
        }
        synchronized (this) {
            return pack(context, source, bytes);
        }
    }

    private Packed pack(Context context, String source, byte[] bytes) throws IOException {
        Parsed<Level> parsed = LevelReader.read(bytes, source);
        List<Problem> problems = new ArrayList<>(PackedLevelChecks.of(parsed));
        Level level = parsed.draft();
        Map<String, Entry> assets =
                level == null ? Map.of() : packAssets(context, source, Reference.in(level, parsed.places()), problems);
        if (level == null || Problem.anyError(problems)) {
            return new Packed(List.of(), problems);
        }
        Level linked = withoutSchema(level.mapAssets(path -> "../" + Objects.requireNonNull(assets.get(path)).name));
        String text = context.option(READABLE).isPresent() ? RecordWriter.text(linked) : RecordWriter.minified(linked);
        byte[] content = text.getBytes(UTF_8);
        if (content.length > Limits.FILE_BYTES) {
            return Packed.refused(source, "packed, it would be larger than 16 MB, which is the limit");
        }
        List<Entry> entries = new ArrayList<>();
        entries.add(Entry.compressed(Manifest.LEVELS, source, ".json", content));
        entries.addAll(assets.values());
        return new Packed(entries, problems);
    }

    /** The entry for each reference that is sound. */
    private Map<String, Entry> packAssets(
            Context context, String source, List<Reference> references, List<Problem> problems) throws IOException {
        List<Reference> inside = new ArrayList<>();
        List<String> paths = new ArrayList<>();
        for (Reference reference : references) {
            try {
                String path = AssetFolder.join(source, reference.path());
                reference.checkType();
                paths.add(path);
                inside.add(reference);
            } catch (AssetException e) {
                problems.add(reference.problem(source, e.reason()));
            }
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        List<Packed> results = context.runAll(asset, paths);
        for (int i = 0; i < results.size(); i++) {
            Packed result = results.get(i);
            if (result.entries().isEmpty()) {
                problems.add(
                        inside.get(i).problem(source, result.problems().get(0).message()));
            } else {
                entries.put(inside.get(i).path(), result.entry());
            }
        }
        return entries;
    }

    /** The schema is for the designer's text editor, and is not in the pack. */
    private static Level withoutSchema(Level level) {
        Map<String, String> extras = new LinkedHashMap<>(level.extras().json());
        if (extras.remove("$schema") == null) {
            return level;
        }
        Form form = level.form();
        @Nullable Object[] values = form.fallbacks();
        Arrays.setAll(values, i -> form.get(level, i));
        return (Level) form.create(values, new Extras(extras, level.extras().spelledOut()));
    }
}
