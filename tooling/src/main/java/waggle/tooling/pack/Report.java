package waggle.tooling.pack;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import waggle.levels.json.Problem;
import waggle.tooling.engine.Codec;

/**
 * The result of a whole build, as it is cached.
 *
 * @param output the name of what was written in the output folder; empty if nothing was
 * @param fingerprint empty if there was an error
 * @param problems with file names relative to the pack's folder
 */
record Report(String output, String fingerprint, long bytes, int levels, int assets, List<Problem> problems) {
    static final Codec<Report> CODEC = new Codec<>() {
        @Override
        public void write(Report report, DataOutput out) throws IOException {
            Codec.TEXT.write(report.output, out);
            Codec.TEXT.write(report.fingerprint, out);
            out.writeLong(report.bytes);
            out.writeInt(report.levels);
            out.writeInt(report.assets);
            Stored.writeProblems(report.problems, out);
        }

        @Override
        public Report read(DataInput in) throws IOException {
            return new Report(
                    Codec.TEXT.read(in),
                    Codec.TEXT.read(in),
                    in.readLong(),
                    in.readInt(),
                    in.readInt(),
                    Stored.readProblems(in));
        }
    };

    static Report refused(List<Problem> problems) {
        return new Report("", "", 0, 0, 0, problems);
    }
}
