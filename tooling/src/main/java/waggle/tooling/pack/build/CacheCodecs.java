package waggle.tooling.pack.build;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.engine.Codec;
import waggle.tooling.media.AssetReport;
import waggle.tooling.media.AssetType;
import waggle.tooling.media.AssetWarning;

/** Serialises the parts of tasks' results for the cache. */
public final class CacheCodecs {
    private CacheCodecs() {}

    public static void writeStrings(Collection<String> strings, DataOutput out) throws IOException {
        out.writeInt(strings.size());
        for (String text : strings) {
            Codec.TEXT.write(text, out);
        }
    }

    public static List<String> readStrings(DataInput in) throws IOException {
        List<String> strings = new ArrayList<>();
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
            strings.add(Codec.TEXT.read(in));
        }
        return strings;
    }

    static void writeEntries(List<PackEntry> entries, DataOutput out) throws IOException {
        out.writeInt(entries.size());
        for (PackEntry entry : entries) {
            entry.write(out);
        }
    }

    static List<PackEntry> readEntries(DataInput in) throws IOException {
        List<PackEntry> entries = new ArrayList<>();
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
            entries.add(PackEntry.read(in));
        }
        return entries;
    }

    public static void writeProblems(List<Problem> problems, DataOutput out) throws IOException {
        out.writeInt(problems.size());
        for (Problem problem : problems) {
            out.writeBoolean(problem.isError());
            Codec.TEXT.write(problem.code().name(), out);
            Codec.TEXT.write(problem.file(), out);
            out.writeInt(problem.line());
            out.writeInt(problem.column());
            Codec.TEXT.write(problem.message(), out);
            Codec.TEXT.write(Objects.requireNonNullElse(problem.object(), ""), out);
        }
    }

    public static List<Problem> readProblems(DataInput in) throws IOException {
        List<Problem> problems = new ArrayList<>();
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
            Problem.Severity severity = in.readBoolean() ? Problem.Severity.ERROR : Problem.Severity.WARNING;
            ProblemCode code = ProblemCode.valueOf(Codec.TEXT.read(in));
            Problem problem = new Problem(
                    severity, code, Codec.TEXT.read(in), in.readInt(), in.readInt(), Codec.TEXT.read(in), null);
            String object = Codec.TEXT.read(in);
            problems.add(object.isEmpty() ? problem : problem.about(object));
        }
        return problems;
    }

    static void writeReport(@Nullable AssetReport report, DataOutput out) throws IOException {
        out.writeBoolean(report != null);
        if (report != null) {
            Codec.TEXT.write(report.type().name(), out);
            out.writeInt(report.width());
            out.writeInt(report.height());
            out.writeInt(report.warnings().size());
            for (AssetWarning warning : report.warnings()) {
                Codec.TEXT.write(warning.code().name(), out);
                Codec.TEXT.write(warning.message(), out);
            }
        }
    }

    static @Nullable AssetReport readReport(DataInput in) throws IOException {
        if (!in.readBoolean()) {
            return null;
        }
        AssetType type = AssetType.valueOf(Codec.TEXT.read(in));
        int width = in.readInt();
        int height = in.readInt();
        List<AssetWarning> warnings = new ArrayList<>();
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
            warnings.add(new AssetWarning(ProblemCode.valueOf(Codec.TEXT.read(in)), Codec.TEXT.read(in)));
        }
        return new AssetReport(type, width, height, warnings);
    }
}
