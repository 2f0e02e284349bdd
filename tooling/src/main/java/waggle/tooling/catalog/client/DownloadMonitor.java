package waggle.tooling.catalog.client;

import java.net.URI;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleConsumer;
import waggle.tooling.catalog.index.CatalogException;

/**
 * Reports a download's progress, and can cancel the download for good from any thread. Create it at the moment when the
 * user asks for the download, because any later action on the same pack or catalog takes precedence.
 */
public final class DownloadMonitor {
    private final DoubleConsumer onProgress;
    private final CompletableFuture<Void> cancellation = new CompletableFuture<>();

    private final Instant asked = Instant.now();

    /** {@code onProgress} receives the downloaded fraction of a pack, from 0 to 1, on the download's thread. */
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

    /** Runs {@code stop} when the download is cancelled, or at once if it has been cancelled already. */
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
