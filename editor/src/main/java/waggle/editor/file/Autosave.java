package waggle.editor.file;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.editor.concurrent.EditorExecutors;
import waggle.editor.concurrent.LatestJobWorker;
import waggle.levels.io.FileErrors;

/** Keeps the recovery file in step with the unsaved work, and offers back what a killed editor left. */
public final class Autosave {
    private final DocumentFile session;
    private final RecoveryStore recovery;
    private final Prompts prompts;
    private final LatestJobWorker worker;
    private @Nullable RecoveryData kept;
    private boolean failing;

    public Autosave(DocumentFile session, RecoveryStore recovery, Prompts prompts, EditorExecutors threads) {
        this.session = session;
        this.recovery = recovery;
        this.prompts = prompts;
        worker = new LatestJobWorker(threads);
    }

    /** Writes in the background, if anything has changed since the last call. */
    public void update() {
        RecoveryData draft = session.draft().orElse(null);
        if (!Objects.equals(draft, kept)) {
            kept = draft;
            worker.submit(() -> store(draft), failure -> {
                failure.filter(cause -> !failing)
                        .ifPresent(cause -> prompts.note("No recovery copy can be kept: " + cause));
                failing = failure.isPresent();
            });
        }
    }

    /** Asks about each piece of left work in turn, until one is restored. */
    public void offerOrphans() {
        offer(recovery.orphans());
    }

    /** The editor is closing, and the user has decided about any unsaved work. */
    public void end() {
        try {
            recovery.end();
        } catch (IOException e) {
            prompts.note("The recovery copy cannot be removed: " + FileErrors.cause(e));
        }
    }

    private void offer(List<RecoveryStore.Orphan> orphans) {
        if (orphans.isEmpty()) {
            return;
        }
        RecoveryStore.Orphan orphan = orphans.get(0);
        RecoveryData draft = orphan.draft();
        Runnable next = () -> offer(orphans.subList(1, orphans.size()));
        prompts.ask(
                "Restore unsaved work?",
                "The editor ended with unsaved changes to “%s” (%s). Restoring changes no file until you save."
                        .formatted(draft.level().name(), draft.file().isEmpty() ? "never saved" : draft.file()),
                List.of(
                        new Prompts.Choice("Restore", () -> restore(orphan)),
                        new Prompts.Choice("Discard", () -> {
                            discard(orphan);
                            next.run();
                        }),
                        new Prompts.Choice("Decide later", next)));
    }

    private void restore(RecoveryStore.Orphan orphan) {
        session.restore(orphan.draft());
        kept = session.draft().orElse(null);
        // The old copy goes only once the new one is safe.
        if (store(kept).isEmpty()) {
            discard(orphan);
        }
    }

    private void discard(RecoveryStore.Orphan orphan) {
        try {
            orphan.discard();
        } catch (IOException e) {
            prompts.error("The recovery copy cannot be removed", orphan.file() + ": " + FileErrors.cause(e));
        }
    }

    private Optional<String> store(@Nullable RecoveryData draft) {
        try {
            recovery.keep(draft);
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(FileErrors.cause(e));
        }
    }
}
