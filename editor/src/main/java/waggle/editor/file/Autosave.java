package waggle.editor.file;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.editor.concurrent.EditorExecutors;
import waggle.editor.concurrent.LatestJobWorker;
import waggle.levels.io.FileErrors;

/** Writes unsaved changes to the recovery file, and offers to restore those of an editor that crashed. */
public final class Autosave {
    private final DocumentFile documentFile;
    private final RecoveryStore recoveryStore;
    private final Prompts prompts;
    private final LatestJobWorker worker;
    private @Nullable RecoveryData lastSubmitted;
    private boolean failing;

    /** The file that the work was restored from. It is deleted only once this editor's own copy is written. */
    private RecoveryStore.@Nullable RecoveryFile restored;

    public Autosave(
            DocumentFile documentFile, RecoveryStore recoveryStore, Prompts prompts, EditorExecutors executors) {
        this.documentFile = documentFile;
        this.recoveryStore = recoveryStore;
        this.prompts = prompts;
        worker = new LatestJobWorker(executors);
    }

    /** Writes in the background, if anything has changed since the last call or the last write failed. */
    public void update() {
        RecoveryData data = documentFile.recoveryData().orElse(null);
        if (failing || !Objects.equals(data, lastSubmitted)) {
            lastSubmitted = data;
            worker.submit(() -> store(data), this::onStored);
        }
    }

    private void onStored(Optional<String> failure) {
        failure.filter(cause -> !failing)
                .ifPresent(cause -> prompts.showToast("No recovery copy can be kept: " + cause));
        failing = failure.isPresent();
        RecoveryStore.RecoveryFile replaced = restored;
        if (!failing && replaced != null) {
            restored = null;
            discard(replaced);
        }
    }

    /** Asks about each abandoned recovery file in turn, until one is restored. */
    public void offerRecovery() {
        offer(recoveryStore.abandonedFiles());
    }

    /** Deletes the recovery file. Call it on exit, once the user has saved or discarded any changes. */
    public void shutDown() {
        try {
            recoveryStore.deleteAndClose();
        } catch (IOException e) {
            prompts.showToast("The recovery copy cannot be removed: " + FileErrors.cause(e));
        }
    }

    private void offer(List<RecoveryStore.RecoveryFile> abandonedFiles) {
        if (abandonedFiles.isEmpty()) {
            return;
        }
        RecoveryStore.RecoveryFile abandoned = abandonedFiles.get(0);
        RecoveryData data = abandoned.data();
        Runnable next = () -> offer(abandonedFiles.subList(1, abandonedFiles.size()));
        prompts.ask(
                "Restore unsaved work?",
                "The editor ended with unsaved changes to “%s” (%s). Restoring changes no file until you save."
                        .formatted(data.level().name(), data.file().isEmpty() ? "never saved" : data.file()),
                List.of(
                        new Prompts.Choice("restore", "Restore", () -> restore(abandoned)),
                        new Prompts.Choice("discard", "Discard", () -> {
                            discard(abandoned);
                            next.run();
                        }),
                        new Prompts.Choice("later", "Decide later", next)));
    }

    private void restore(RecoveryStore.RecoveryFile abandoned) {
        documentFile.restore(abandoned.data());
        restored = abandoned;
        lastSubmitted = documentFile.recoveryData().orElse(null);
        onStored(store(lastSubmitted));
    }

    private void discard(RecoveryStore.RecoveryFile abandoned) {
        try {
            abandoned.discard();
        } catch (IOException e) {
            prompts.error("The recovery copy cannot be removed", abandoned.file() + ": " + FileErrors.cause(e));
        }
    }

    private Optional<String> store(@Nullable RecoveryData data) {
        try {
            recoveryStore.write(data);
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(FileErrors.cause(e));
        }
    }
}
