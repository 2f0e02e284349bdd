package waggle.game.ui;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;

/** The threads that paint pictures, so that no frame waits for one. */
public final class BackgroundExecutor {
    private static final ExecutorService THREADS = Executors.newFixedThreadPool(2, job -> {
        var thread = new Thread(job, "waggle-painter");
        thread.setDaemon(true);
        return thread;
    });
    private static final AtomicInteger UNFINISHED = new AtomicInteger();

    private BackgroundExecutor() {}

    /** Starts a job whose result may be waited for. */
    public static <T> CompletableFuture<T> supply(Supplier<T> job) {
        return CompletableFuture.supplyAsync(job, THREADS);
    }

    /** Does a job whose result nobody waits for. */
    public static void execute(Runnable job) {
        THREADS.execute(job);
    }

    /** Does a job, then hands its result over on the JavaFX thread. */
    public static <T> void submit(Supplier<T> job, Consumer<T> then) {
        UNFINISHED.incrementAndGet();
        THREADS.execute(() -> {
            try {
                T result = job.get();
                Platform.runLater(() -> then.accept(result));
            } finally {
                Platform.runLater(UNFINISHED::decrementAndGet);
            }
        });
    }

    /** Whether everything given to {@link #submit} has been handed over. */
    public static boolean isIdle() {
        return UNFINISHED.get() == 0;
    }
}
