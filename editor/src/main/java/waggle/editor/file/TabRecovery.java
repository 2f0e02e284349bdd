package waggle.editor.file;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.io.FileErrors;

/** Keeps one tab's recovery file up to date. */
final class TabRecovery {
    private static final String NOT_KEPT = "No recovery copy can be kept";

    private final LevelTab tab;
    private final RecoveryStore store;
    private final Prompts prompts;
    private final BackgroundJobs worker;
    private @Nullable RecoveryData lastSubmitted;
    private boolean failing;

    /** Runs once, after the next write that succeeds. */
    private Runnable onStored = () -> {};

    TabRecovery(LevelTab tab, RecoveryStore store, Prompts prompts, BackgroundJobs jobs) {
        this.tab = tab;
        this.store = store;
        this.prompts = prompts;
        worker = jobs.latestOnly();
    }

    /** Writes in the background, if anything has changed since the last call or the last write failed. */
    void update() {
        RecoveryData data = tab.recoveryData().orElse(null);
        if (failing || !Objects.equals(data, lastSubmitted)) {
            lastSubmitted = data;
            worker.submit(
                    () -> write(data),
                    this::onWritten,
                    failure -> onWritten(Optional.of(failure.message(NOT_KEPT + "."))));
        }
    }

    /** Writes at once. {@code stored} runs when this or a later write has succeeded. */
    void writeNow(Runnable stored) {
        onStored = stored;
        lastSubmitted = tab.recoveryData().orElse(null);
        onWritten(write(lastSubmitted));
    }

    void delete() {
        try {
            store.deleteAndClose();
        } catch (IOException e) {
            prompts.showToast("The recovery copy cannot be removed: " + FileErrors.cause(e));
        }
    }

    private void onWritten(Optional<String> failure) {
        failure.filter(message -> !failing).ifPresent(prompts::showToast);
        failing = failure.isPresent();
        if (!failing) {
            Runnable stored = onStored;
            onStored = () -> {};
            stored.run();
        }
    }

    private Optional<String> write(@Nullable RecoveryData data) {
        try {
            store.write(data);
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(NOT_KEPT + ": " + FileErrors.cause(e));
        }
    }
}
