package waggle.tooling.catalog.client;

import java.net.URI;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleConsumer;
import waggle.tooling.catalog.index.CatalogException;

/**
 * Follows a download, and can stop it from any thread. One that was cancelled stays so. Make it when the user asks for
 * the download: whatever the user does to the same pack or catalog after that wins over it.
 */
public final class DownloadMonitor {
    private final DoubleConsumer onProgress;
    private final CompletableFuture<Void> cancellation = new CompletableFuture<>();

    private final Instant asked = Instant.now();

    /** {@code onProgress} is told how much of a pack has come, from 0 to 1, on the download's thread. */
    public DownloadMonitor(DoubleConsumer onProgress) {
        this.onProgress = onProgress;
    }

    public DownloadMonitor() {
        this(fraction -> {});
    }

    public Instant asked() {
        return asked;
    }

    public void cancel() {
        cancellation.complete(null);
    }

    public boolean isCancelled() {
        return cancellation.isDone();
    }

    /** Runs at once if the download is cancelled already. */
    void onCancel(Runnable stop) {
        var unused = cancellation.thenRun(stop);
    }

    void progress(double fraction) {
        onProgress.accept(fraction);
    }

    void checkNotCancelled(URI address) throws CatalogException {
        if (isCancelled()) {
            throw DownloadErrors.cancelled(address);
        }
    }
}
