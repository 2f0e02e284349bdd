package waggle.tooling.pack;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import waggle.levels.asset.AssetException;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.engine.Codec;

/**
 * What came of one source file.
 *
 * @param entries its own entry and then those of its assets; none if there was an error
 */
record SourceResult(List<PackEntry> entries, List<Problem> problems) {
    static final Codec<SourceResult> CODEC = new Codec<>() {
        @Override
        public void write(SourceResult packed, DataOutput out) throws IOException {
            CacheCodecs.writeEntries(packed.entries, out);
            CacheCodecs.writeProblems(packed.problems, out);
        }

        @Override
        public SourceResult read(DataInput in) throws IOException {
            return new SourceResult(CacheCodecs.readEntries(in), CacheCodecs.readProblems(in));
        }
    };

    static SourceResult refused(String file, AssetException cause) {
        return refused(cause.code(), file, cause.reason());
    }

    static SourceResult refused(ProblemCode code, String file, String message) {
        return new SourceResult(List.of(), List.of(Problem.error(code, file, message)));
    }

    PackEntry entry() {
        return entries.get(0);
    }
}
