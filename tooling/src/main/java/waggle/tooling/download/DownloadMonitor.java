package waggle.tooling.download;

import java.net.URI;
import java.util.function.DoubleConsumer;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.CatalogException;

/** Follows a download, and can stop it from any thread. One that was cancelled stays so. */
public final class DownloadMonitor {
    private final DoubleConsumer onProgress;
    private volatile boolean cancelled;

    /** {@code onProgress} is told how much of a pack has come, from 0 to 1, on the download's thread. */
    public DownloadMonitor(DoubleConsumer onProgress) {
        this.onProgress = onProgress;
    }

    public DownloadMonitor() {
        this(fraction -> {});
    }

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    void progress(double fraction) {
        onProgress.accept(fraction);
    }

    void checkNotCancelled(URI address) throws CatalogException {
        if (cancelled) {
            throw new CatalogException(ProblemCode.DOWNLOAD_CANCELLED, address, "cancelled");
        }
    }
}
