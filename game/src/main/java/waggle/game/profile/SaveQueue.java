package waggle.game.profile;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import waggle.levels.concurrent.DaemonThreads;
import waggle.levels.io.FileErrors;
import waggle.levels.model.JsonRecord;

/** Saves changes to one file in the background. A change stays queued until it is on the disk. Thread-safe. */
final class SaveQueue<T extends JsonRecord> {
    private static final ScheduledExecutorService SAVER =
            Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("waggle-saver"));

    private final SaveFile<T> file;
    private final Consumer<String> warn;
    private final Duration retryDelay;

    // Once the file has been read, only the saver's thread uses these.
    private final List<UnaryOperator<T>> unsaved = new ArrayList<>();
    private @Nullable ScheduledFuture<?> retry;
    private boolean warned;

    SaveQueue(SaveFile<T> file, Consumer<String> warn, Duration retryDelay) {
        this.file = file;
        this.warn = warn;
        this.retryDelay = retryDelay;
    }

    /** Call it before any change is added. */
    T readOr(T defaults) {
        try {
            return file.read();
        } catch (IOException e) {
            warnOnce("cannot be used, and is left as it is", FileErrors.cause(e));
            return defaults;
        }
    }

    /** A save can fail after the file is written, so applying a change twice must do no harm. */
    void add(UnaryOperator<T> change) {
        SAVER.execute(() -> {
            unsaved.add(change);
            save(true);
        });
    }

    /** Waits for one more try at whatever is unsaved. After that, only a new change or flush leads to another. */
    void flush() {
        CompletableFuture.runAsync(() -> save(false), SAVER).join();
    }

    private void save(boolean retryLater) {
        if (retry != null) {
            retry.cancel(false);
            retry = null;
        }
        if (unsaved.isEmpty()) {
            return;
        }
        try {
            file.update(this::applyUnsaved);
            unsaved.clear();
            warned = false;
        } catch (IOException | RuntimeException e) {
            if (retryLater) {
                retry = SAVER.schedule(() -> save(true), retryDelay.toMillis(), TimeUnit.MILLISECONDS);
            }
            warnOnce("cannot be saved", e instanceof IOException io ? FileErrors.cause(io) : e.toString());
        }
    }

    private T applyUnsaved(T saved) {
        T changed = saved;
        for (UnaryOperator<T> change : unsaved) {
            changed = change.apply(changed);
        }
        return changed;
    }

    private void warnOnce(String what, String cause) {
        if (!warned) {
            warned = true;
            warn.accept(file.path() + " " + what + ": " + cause + ".");
        }
    }
}
