package waggle.tooling.engine;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One task with one argument in one build. The first thread that asks for it does it; later ones wait. */
final class TaskRun {
    final TaskKey key;

    /** The job that first asked for this one. */
    final @Nullable TaskRun parent;

    /** Completes with null if the task failed. */
    final CompletableFuture<@Nullable TaskRecord> end = new CompletableFuture<>();

    TaskRun(TaskKey key, @Nullable TaskRun parent) {
        this.key = key;
        this.parent = parent;
    }
}
