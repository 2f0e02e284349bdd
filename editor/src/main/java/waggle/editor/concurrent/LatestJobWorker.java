package waggle.editor.concurrent;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one job at a time in the background. Of the jobs that arrive meanwhile only the newest is kept, so a slow job
 * never builds up a queue behind a drag. Call it from the foreground only.
 */
public final class LatestJobWorker {
    private final EditorExecutors executors;
    private @Nullable Runnable waiting;
    private boolean busy;

    public LatestJobWorker(EditorExecutors executors) {
        this.executors = executors;
    }

    public <T> void submit(Supplier<T> job, Consumer<T> onResult) {
        Executor foreground = executors.foreground();
        waiting = () -> {
            try {
                T result = job.get();
                foreground.execute(() -> onResult.accept(result));
            } finally {
                foreground.execute(this::startNext);
            }
        };
        if (!busy) {
            startNext();
        }
    }

    private void startNext() {
        Runnable next = waiting;
        waiting = null;
        busy = next != null;
        if (next != null) {
            executors.background().execute(next);
        }
    }
}
