package waggle.tooling.engine;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import waggle.levels.concurrent.DaemonThreads;

/** A running {@link Engine#watch}. */
public final class Watch implements AutoCloseable {
    private final FolderWatcher watcher;
    private final Thread thread;

    Watch(FolderWatcher watcher, Duration debounce, Function<KnownChanges, Map<TaskKey, TaskRecord>> build) {
        this.watcher = watcher;
        thread = DaemonThreads.create("build-watch", () -> loop(watcher, debounce, build));
        thread.start();
    }

    /** Blocks for as long as the watch runs. */
    public void await() throws InterruptedException {
        thread.join();
    }

    /** Stops watching, and returns at once. A build that is running still finishes, and {@link #await} waits for it. */
    @Override
    public void close() throws IOException {
        watcher.close();
    }

    private static void loop(
            FolderWatcher watcher, Duration debounce, Function<KnownChanges, Map<TaskKey, TaskRecord>> build) {
        try {
            KnownChanges knownChanges = KnownChanges.NONE;
            while (true) {
                Map<TaskKey, TaskRecord> built = build.apply(knownChanges);
                Set<String> read = KnownChanges.filesRead(built);
                knownChanges =
                        KnownChanges.after(built, read, watcher.await(debounce, knownChanges != KnownChanges.NONE));
            }
        } catch (ClosedWatchServiceException | InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /** Drops the outcomes of builds that ran no task and had the same failures as the previous build. */
    static final class IdleBuildFilter<R> implements Consumer<Outcome<R>> {
        private final Consumer<Outcome<R>> listener;
        private @Nullable List<String> lastFailures;

        IdleBuildFilter(Consumer<Outcome<R>> listener) {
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
