package waggle.game.ui;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import waggle.levels.concurrent.DaemonThreads;

/** The threads that paint images and read files, so that no frame waits for them. */
public final class BackgroundExecutor {
    private static final ExecutorService THREADS = pool("waggle-painter");
    private static final ExecutorService AWAITED_THREADS = pool("waggle-awaited");

    private static final Duration IDLE_CHECK_INTERVAL = Duration.millis(500);
    private static final AtomicInteger PENDING = new AtomicInteger();

    private BackgroundExecutor() {}

    private static ExecutorService pool(String name) {
        return Executors.newFixedThreadPool(2, DaemonThreads.named(name));
    }

    /** Starts a job that a frame may wait for. It never queues behind the other jobs, which can take seconds. */
    public static <T> CompletableFuture<T> supply(Supplier<T> job) {
        return CompletableFuture.supplyAsync(job, AWAITED_THREADS);
    }

    /** Runs a job that has no result. */
    public static void execute(Runnable job) {
        THREADS.execute(job);
    }

    /** Runs a job, then passes its result to {@code onResult} on the JavaFX thread. */
    public static <T> void submit(Supplier<T> job, Consumer<T> onResult) {
        PENDING.incrementAndGet();
        THREADS.execute(() -> {
            try {
                T result = job.get();
                Platform.runLater(() -> onResult.accept(result));
            } finally {
                Platform.runLater(PENDING::decrementAndGet);
            }
        });
    }

    /** Runs an action on the JavaFX thread once a screen that was just built has been drawn with its images. */
    public static void whenPainted(Runnable action) {
        var wait = new PauseTransition(IDLE_CHECK_INTERVAL);
        wait.setOnFinished(event -> {
            if (isIdle()) {
                action.run();
            } else {
                whenPainted(action);
            }
        });
        wait.play();
    }

    /** Whether the result of every job given to {@link #submit} has been delivered. */
    public static boolean isIdle() {
        return PENDING.get() == 0;
    }
}
