package waggle.tooling.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One finished run of a task: what it asked, in order, and what it returned. */
final class TaskRecord {
    final List<Dependency> inputs;
    final byte[] result;

    /** Stands for the result in the traces of the tasks that used it. */
    final String answer;

    /** The {@link BuildCache#generation} in which a build last needed this. */
    int lastUsed;

    volatile @Nullable Object value;

    TaskRecord(List<Dependency> inputs, byte[] result, String answer, int lastUsed) {
        this.inputs = inputs;
        this.result = result;
        this.answer = answer;
        this.lastUsed = lastUsed;
    }
}
