package waggle.tooling.pack.build;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceLocation;
import waggle.levels.model.JsonExtras;
import waggle.tooling.engine.Codec;
import waggle.tooling.engine.Context;
import waggle.tooling.media.AssetException;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackInfo;

/**
 * The result of parsing pack.json.
 *
 * @param info the part that could be parsed, used to find further errors
 * @param levelsLocation the location of the {@code levels} key
 * @param coverLocation the location of the {@code cover} key
 */
record PackFileResult(
        @Nullable PackInfo info, SourceLocation levelsLocation, SourceLocation coverLocation, List<Problem> problems) {
    static final Codec<PackFileResult> CODEC = new Codec<>() {
        @Override
        public void write(PackFileResult result, DataOutput out) throws IOException {
            PackInfo info = result.info;
            out.writeBoolean(info != null);
            if (info != null) {
                CacheCodecs.writeStrings(
                        List.of(
                                info.id(),
                                info.name(),
                                info.version(),
                                info.author(),
                                info.description(),
                                info.license(),
                                Objects.requireNonNullElse(info.cover(), "")),
                        out);
                out.writeBoolean(info.allLevelsOpen());
                CacheCodecs.writeStrings(info.levels(), out);
                CacheCodecs.writeStrings(info.extras().json().keySet(), out);
                CacheCodecs.writeStrings(info.extras().json().values(), out);
            }
            for (SourceLocation location : List.of(result.levelsLocation, result.coverLocation)) {
                out.writeInt(location.line());
                out.writeInt(location.column());
            }
            CacheCodecs.writeProblems(result.problems, out);
        }

        @Override
        public PackFileResult read(DataInput in) throws IOException {
            return new PackFileResult(
                    in.readBoolean() ? readInfo(in) : null,
                    new SourceLocation(in.readInt(), in.readInt()),
                    new SourceLocation(in.readInt(), in.readInt()),
                    CacheCodecs.readProblems(in));
        }
    };

    static PackFileResult read(Context context, String file) {
        Problem problem;
        try {
            ParseResult<PackInfo> parsed = PackFile.read(LevelTask.readLimited(context, file), file);
            return new PackFileResult(
                    parsed.draft(),
                    parsed.sourceMap().ofKey("levels"),
                    parsed.sourceMap().ofKey("cover"),
                    parsed.problems());
        } catch (NoSuchFileException e) {
            problem = Problem.error(ProblemCode.NOT_A_PACK, file, PackFile.MISSING_MESSAGE);
        } catch (IOException e) {
            AssetException cause = AssetException.of(e);
            problem = Problem.error(cause.code(), file, cause.reason());
        }
        return new PackFileResult(null, SourceLocation.START, SourceLocation.START, List.of(problem));
    }

    private static PackInfo readInfo(DataInput in) throws IOException {
        List<String> fields = CacheCodecs.readStrings(in);
        boolean allLevelsOpen = in.readBoolean();
        List<String> levels = CacheCodecs.readStrings(in);
        List<String> keys = CacheCodecs.readStrings(in);
        Map<String, String> extras = new LinkedHashMap<>();
        for (String value : CacheCodecs.readStrings(in)) {
            extras.put(keys.get(extras.size()), value);
        }
        return new PackInfo(
                fields.get(0),
                fields.get(1),
                fields.get(2),
                fields.get(3),
                fields.get(4),
                fields.get(5),
                fields.get(6).isEmpty() ? null : fields.get(6),
                allLevelsOpen,
                levels,
                new JsonExtras(extras));
    }
}
