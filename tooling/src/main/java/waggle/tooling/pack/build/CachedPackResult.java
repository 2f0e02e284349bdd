package waggle.tooling.pack.build;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import waggle.levels.format.Problem;
import waggle.tooling.engine.Codec;

/**
 * The result of a whole build, as it is cached.
 *
 * @param output the name of what was written in the output folder; empty if nothing was
 * @param fingerprint empty if there was an error
 * @param problems with file names relative to the pack's folder
 */
record CachedPackResult(String output, String fingerprint, long bytes, int levels, int assets, List<Problem> problems) {
    static final Codec<CachedPackResult> CODEC = new Codec<>() {
        @Override
        public void write(CachedPackResult result, DataOutput out) throws IOException {
            Codec.TEXT.write(result.output, out);
            Codec.TEXT.write(result.fingerprint, out);
            out.writeLong(result.bytes);
            out.writeInt(result.levels);
            out.writeInt(result.assets);
            CacheCodecs.writeProblems(result.problems, out);
        }

        @Override
        public CachedPackResult read(DataInput in) throws IOException {
            return new CachedPackResult(
                    Codec.TEXT.read(in),
                    Codec.TEXT.read(in),
                    in.readLong(),
                    in.readInt(),
                    in.readInt(),
                    CacheCodecs.readProblems(in));
        }
    };

    static CachedPackResult failed(List<Problem> problems) {
        return new CachedPackResult("", "", 0, 0, 0, problems);
    }
}
