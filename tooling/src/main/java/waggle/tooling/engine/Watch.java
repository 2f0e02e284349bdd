package waggle.tooling.engine;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A running {@link Engine#watch}. */
public final class Watch implements AutoCloseable {
    private final FolderWatcher changes;
    private final Thread thread;

    Watch(FolderWatcher changes, Duration debounce, Function<KnownChanges, Map<TaskKey, TaskRecord>> build) {
        this.changes = changes;
        thread = new Thread(() -> loop(changes, debounce, build), "build-watch");
        thread.setDaemon(true);
        thread.start();
    }

    /** Blocks for as long as the watch runs. */
    public void await() throws InterruptedException {
        thread.join();
    }

    /** Stops watching, without waiting: a build under way still ends, and {@link #await} waits for that. */
    @Override
    public void close() throws IOException {
        changes.close();
    }

    private static void loop(
            FolderWatcher changes, Duration debounce, Function<KnownChanges, Map<TaskKey, TaskRecord>> build) {
        try {
            KnownChanges shortcut = KnownChanges.NONE;
            while (true) {
                Map<TaskKey, TaskRecord> built = build.apply(shortcut);
                shortcut = KnownChanges.after(built, changes.await(debounce, shortcut != KnownChanges.NONE));
            }
        } catch (ClosedWatchServiceException | InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /** Passes on the builds that have something to tell. */
    static final class News<R> implements Consumer<Outcome<R>> {
        private final Consumer<Outcome<R>> listener;
        private @Nullable List<String> lastFailures;

        News(Consumer<Outcome<R>> listener) {
            this.listener = listener;
        }

        @Override
        public void accept(Outcome<R> outcome) {
            List<String> failures = new ArrayList<>();
            for (Outcome.Failure failure : outcome.failures()) {
                failures.add(failure.toString());
            }
            if (!failures.equals(lastFailures) || outcome.tasksRun() > 0) {
                listener.accept(outcome);
            }
            lastFailures = failures;
        }
    }
}
