package waggle.tooling.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One finished run of a task: what it asked, in order, and what it returned. */
final class Trace {
    final List<Input> inputs;
    final byte[] result;

    /** Stands for the result in the traces of the tasks that used it. */
    final String answer;

    /** The {@link Cache#generation} in which a build last needed this. */
    int lastUsed;

    volatile @Nullable Object value;

    Trace(List<Input> inputs, byte[] result, String answer, int lastUsed) {
        this.inputs = inputs;
        this.result = result;
        this.answer = answer;
        this.lastUsed = lastUsed;
    }
}
