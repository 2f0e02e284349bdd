package waggle.tooling.pack;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import waggle.levels.json.Problem;
import waggle.tooling.engine.Codec;

/**
 * What came of one source file.
 *
 * @param entries its own entry and then those of its assets; none if there was an error
 */
record Packed(List<Entry> entries, List<Problem> problems) {
    static final Codec<Packed> CODEC = new Codec<>() {
        @Override
        public void write(Packed packed, DataOutput out) throws IOException {
            Stored.writeEntries(packed.entries, out);
            Stored.writeProblems(packed.problems, out);
        }

        @Override
        public Packed read(DataInput in) throws IOException {
            return new Packed(Stored.readEntries(in), Stored.readProblems(in));
        }
    };

    static Packed refused(String file, String message) {
        return new Packed(List.of(), List.of(Problem.error(file, message)));
    }

    Entry entry() {
        return entries.get(0);
    }
}
