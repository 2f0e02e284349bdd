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
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceLocation;
import waggle.levels.model.JsonExtras;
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
record PackFileResult(@Nullable PackInfo info, SourceLocation levelsPlace, List<Problem> problems) {
    static final Codec<PackFileResult> CODEC = new Codec<>() {
        @Override
        public void write(PackFileResult details, DataOutput out) throws IOException {
            PackInfo info = details.info;
            out.writeBoolean(info != null);
            if (info != null) {
                CacheCodecs.writeTexts(
                        List.of(
                                info.id(),
                                info.name(),
                                info.version(),
                                info.author(),
                                info.description(),
                                info.license()),
                        out);
                CacheCodecs.writeTexts(info.levels(), out);
                CacheCodecs.writeTexts(info.extras().json().keySet(), out);
                CacheCodecs.writeTexts(info.extras().json().values(), out);
            }
            out.writeInt(details.levelsPlace.line());
            out.writeInt(details.levelsPlace.column());
            CacheCodecs.writeProblems(details.problems, out);
        }

        @Override
        public PackFileResult read(DataInput in) throws IOException {
            return new PackFileResult(
                    in.readBoolean() ? readInfo(in) : null,
                    new SourceLocation(in.readInt(), in.readInt()),
                    CacheCodecs.readProblems(in));
        }
    };

    static PackFileResult read(Context context, String file) {
        Problem problem;
        try {
            ParseResult<PackInfo> parsed = PackFile.read(LevelTask.readLimited(context, file), file);
            return new PackFileResult(parsed.draft(), parsed.sourceMap().ofKey("levels"), parsed.problems());
        } catch (NoSuchFileException e) {
            problem = Problem.error(ProblemCode.NOT_A_PACK, file, PackFile.MISSING);
        } catch (IOException e) {
            AssetException cause = AssetException.of(e);
            problem = Problem.error(cause.code(), file, cause.reason());
        }
        return new PackFileResult(null, SourceLocation.START, List.of(problem));
    }

    private static PackInfo readInfo(DataInput in) throws IOException {
        List<String> texts = CacheCodecs.readTexts(in);
        List<String> levels = CacheCodecs.readTexts(in);
        List<String> keys = CacheCodecs.readTexts(in);
        Map<String, String> extras = new LinkedHashMap<>();
        for (String value : CacheCodecs.readTexts(in)) {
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
                new JsonExtras(extras));
    }
}
