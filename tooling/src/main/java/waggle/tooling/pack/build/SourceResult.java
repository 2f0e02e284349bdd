package waggle.tooling.pack.build;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.engine.Codec;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.AssetReport;

/**
 * The result of packing one source file.
 *
 * @param entries its own entry and then those of its assets; none if there was an error
 * @param report only for a usable asset
 */
record SourceResult(
        List<PackEntry> entries,
        List<Problem> problems,
        @Nullable AssetReport report) {
    static final Codec<SourceResult> CODEC = new Codec<>() {
        @Override
        public void write(SourceResult result, DataOutput out) throws IOException {
            CacheCodecs.writeEntries(result.entries, out);
            CacheCodecs.writeProblems(result.problems, out);
            CacheCodecs.writeReport(result.report, out);
        }

        @Override
        public SourceResult read(DataInput in) throws IOException {
            return new SourceResult(
                    CacheCodecs.readEntries(in), CacheCodecs.readProblems(in), CacheCodecs.readReport(in));
        }
    };

    SourceResult(List<PackEntry> entries, List<Problem> problems) {
        this(entries, problems, null);
    }

    static SourceResult failed(String file, AssetException cause) {
        return failed(cause.code(), file, cause.reason());
    }

    static SourceResult failed(ProblemCode code, String file, String message) {
        return new SourceResult(List.of(), List.of(Problem.error(code, file, message)));
    }

    PackEntry entry() {
        return entries.get(0);
    }
}
