package waggle.tooling.engine;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One task with one argument in one build. The first thread that asks for it does it; later ones wait. */
final class Job {
    final Key key;

    /** The job that first asked for this one. */
    final @Nullable Job parent;

    /** Completes with null if the task failed. */
    final CompletableFuture<@Nullable Trace> end = new CompletableFuture<>();

    Job(Key key, @Nullable Job parent) {
        this.key = key;
        this.parent = parent;
    }
}
