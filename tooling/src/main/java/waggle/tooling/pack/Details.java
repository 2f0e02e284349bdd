package waggle.tooling.pack;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import waggle.levels.asset.AssetException;
import waggle.levels.json.Parsed;
import waggle.levels.json.Place;
import waggle.levels.json.Problem;
import waggle.levels.model.Extras;
import waggle.levels.pack.PackFile;
import waggle.levels.pack.PackInfo;
import waggle.tooling.engine.Codec;
import waggle.tooling.engine.Context;

/**
 * What came of reading pack.json.
 *
 * @param info as much as could be read, to find further faults by
 * @param levelsPlace where the file lists its levels
 */
record Details(@Nullable PackInfo info, Place levelsPlace, List<Problem> problems) {
    static final Codec<Details> CODEC = new Codec<>() {
        @Override
        public void write(Details details, DataOutput out) throws IOException {
            PackInfo info = details.info;
            out.writeBoolean(info != null);
            if (info != null) {
                Stored.writeTexts(
                        List.of(
                                info.id(),
                                info.name(),
                                info.version(),
                                info.author(),
                                info.description(),
                                info.license()),
                        out);
                Stored.writeTexts(info.levels(), out);
                Stored.writeTexts(info.extras().json().keySet(), out);
                Stored.writeTexts(info.extras().json().values(), out);
            }
            out.writeInt(details.levelsPlace.line());
            out.writeInt(details.levelsPlace.column());
            Stored.writeProblems(details.problems, out);
        }

        @Override
        public Details read(DataInput in) throws IOException {
            return new Details(
                    in.readBoolean() ? readInfo(in) : null,
                    new Place(in.readInt(), in.readInt()),
                    Stored.readProblems(in));
        }
    };

    static Details read(Context context, String file) {
        String fault;
        try {
            Parsed<PackInfo> parsed = PackFile.read(LevelTask.readLimited(context, file), file);
            return new Details(parsed.draft(), parsed.places().ofKey("levels"), parsed.problems());
        } catch (NoSuchFileException e) {
            fault = PackFile.MISSING;
        } catch (IOException e) {
            fault = AssetException.of(e).reason();
        }
        return new Details(null, Place.START, List.of(Problem.error(file, fault)));
    }

    private static PackInfo readInfo(DataInput in) throws IOException {
        List<String> texts = Stored.readTexts(in);
        List<String> levels = Stored.readTexts(in);
        List<String> keys = Stored.readTexts(in);
        Map<String, String> extras = new LinkedHashMap<>();
        for (String value : Stored.readTexts(in)) {
            extras.put(keys.get(extras.size()), value);
        }
        return new PackInfo(
                texts.get(0),
                texts.get(1),
                texts.get(2),
                texts.get(3),
                texts.get(4),
                texts.get(5),
                levels,
                new Extras(extras));
    }
}
