package waggle.game.player.profile;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import waggle.game.system.job.BackgroundJobs;
import waggle.game.system.job.JobFailure;
import waggle.levels.io.FileErrors;
import waggle.levels.model.JsonRecord;

/** Saves changes to one file in the background. A change stays queued until it is on the disk. Thread-safe. */
final class SaveQueue<T extends JsonRecord> {
    private static final BackgroundJobs SAVER = BackgroundJobs.onThreads(1, "waggle-saver", Runnable::run);

    private final SaveFile<T> file;
    private final Consumer<String> warn;
    private final Duration retryDelay;

    // Once the file has been read, only the saver's thread uses these fields.
    private final List<UnaryOperator<T>> unsaved = new ArrayList<>();
    private int tries;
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
            warnOnce("cannot be used, and is left as it is: " + FileErrors.cause(e) + ".");
            return defaults;
        }
    }

    /** A save can fail after the file is written, so a change must be idempotent. */
    void add(UnaryOperator<T> change) {
        SAVER.run(
                () -> {
                    unsaved.add(change);
                    save();
                },
                this::retryLater);
    }

    /** Waits for one more attempt to save. If that fails, nothing is retried until the next change or flush. */
    void flush() {
        SAVER.supply(this::save, this::warnOf).join();
    }

    /** Returns whether there was anything to save. */
    private boolean save() throws IOException {
        tries++;
        if (unsaved.isEmpty()) {
            return false;
        }
        file.update(this::applyUnsaved);
        unsaved.clear();
        warned = false;
        return true;
    }

    /** The retry is dropped if another attempt has been made in the meantime. */
    private void retryLater(JobFailure failure) {
        int failedTry = tries;
        SAVER.runAfter(
                retryDelay,
                () -> {
                    if (tries == failedTry) {
                        save();
                    }
                },
                this::retryLater);
        warnOf(failure);
    }

    private void warnOf(JobFailure failure) {
        warnOnce(
                failure.cause() instanceof IOException io
                        ? "cannot be saved: " + FileErrors.cause(io) + "."
                        : failure.message("cannot be saved."));
    }

    private T applyUnsaved(T saved) {
        T changed = saved;
        for (UnaryOperator<T> change : unsaved) {
            changed = change.apply(changed);
        }
        return changed;
    }

    private void warnOnce(String problem) {
        if (!warned) {
            warned = true;
            warn.accept(file.path() + " " + problem);
        }
    }
}
