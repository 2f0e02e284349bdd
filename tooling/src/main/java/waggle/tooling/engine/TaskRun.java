package waggle.tooling.engine;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One task with one argument in one build. The first thread that needs it runs it; other threads wait. */
final class TaskRun {
    final TaskKey key;

    /** The run that first requested this one. */
    final @Nullable TaskRun parent;

    /** Completes with null if the task failed. */
    final CompletableFuture<@Nullable TaskRecord> result = new CompletableFuture<>();

    TaskRun(TaskKey key, @Nullable TaskRun parent) {
        this.key = key;
        this.parent = parent;
    }
}
