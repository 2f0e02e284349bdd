package waggle.tooling.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One successful run of a task: its dependencies, in order of use, and its result. */
final class TaskRecord {
    final List<Dependency> dependencies;
    final byte[] result;

    /** The result's fingerprint, as recorded by dependent tasks. */
    final String fingerprint;

    /** The {@link BuildCache#generation} in which a build last needed this. */
    int lastUsed;

    volatile @Nullable Object value;

    TaskRecord(List<Dependency> dependencies, byte[] result, String fingerprint, int lastUsed) {
        this.dependencies = dependencies;
        this.result = result;
        this.fingerprint = fingerprint;
        this.lastUsed = lastUsed;
    }
}
