package waggle.game.catalog;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import javafx.application.Platform;
import waggle.levels.concurrent.DaemonThreads;
import waggle.levels.format.PlainText;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.CatalogException;

/** Runs jobs that may wait on the network. They have their own threads, so that no picture waits behind them. */
final class NetworkJobs {
    /** A job's work, off the JavaFX thread. */
    @FunctionalInterface
    interface NetworkJob<T> {
        T run() throws CatalogException;
    }

    private static final ThreadFactory THREAD_FACTORY = DaemonThreads.named("waggle-catalog");

    private final ExecutorService threads;

    private NetworkJobs(ExecutorService threads) {
        this.threads = threads;
    }

    static NetworkJobs parallel() {
        return new NetworkJobs(Executors.newCachedThreadPool(THREAD_FACTORY));
    }

    static NetworkJobs oneAtATime() {
        return new NetworkJobs(Executors.newSingleThreadExecutor(THREAD_FACTORY));
    }

    /** Calls one of the two listeners on the JavaFX thread. */
    <T> void submit(NetworkJob<T> job, Consumer<T> onResult, Consumer<CatalogException> onFailure) {
        threads.execute(() -> {
            try {
                T result = job.run();
                Platform.runLater(() -> onResult.accept(result));
            } catch (CatalogException e) {
                Platform.runLater(() -> onFailure.accept(e));
            } catch (RuntimeException e) {
                Platform.runLater(() ->
                        onFailure.accept(new CatalogException(ProblemCode.INTERNAL_ERROR, "", "internal error: " + e)));
            }
        });
    }

    /** A failure's cause as a sentence. */
    static String describe(CatalogException failure) {
        return PlainText.capitalised(PlainText.of(String.valueOf(failure.getMessage()))) + ".";
    }
}
