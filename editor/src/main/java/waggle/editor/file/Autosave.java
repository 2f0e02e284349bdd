package waggle.editor.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import waggle.editor.file.Prompts.Choice;
import waggle.editor.file.RecoveryStore.RecoveryFile;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.io.FileErrors;

/**
 * Writes each tab's unsaved changes to a recovery file, and offers to restore the changes of an editor that crashed.
 */
public final class Autosave {
    private static final int MAX_LISTED = 8;

    private final LevelTabs tabs;
    private final Path folder;
    private final Prompts prompts;
    private final BackgroundJobs jobs;
    private final Map<LevelTab, TabRecovery> recoveries = new HashMap<>();
    private boolean shutDown;

    public Autosave(LevelTabs tabs, Path folder, Prompts prompts, BackgroundJobs jobs) {
        this.tabs = tabs;
        this.folder = folder;
        this.prompts = prompts;
        this.jobs = jobs;
        tabs.changed().listen(() -> deleteAllBut(tabs.all()));
    }

    /** In the background, writes whatever has changed since the last call or failed to be written then. */
    public void update() {
        if (!shutDown) {
            tabs.all().forEach(tab -> recoveryOf(tab).update());
        }
    }

    /** Asks once about all the abandoned recovery files. */
    public void offerRecovery() {
        List<RecoveryFile> abandoned = RecoveryStore.abandonedFiles(folder);
        if (abandoned.isEmpty()) {
            return;
        }
        String list = abandoned.stream()
                .limit(MAX_LISTED)
                .map(RecoveryFile::data)
                .map(data -> "“%s” (%s)\n"
                        .formatted(data.level().name(), data.file().isEmpty() ? "never saved" : data.file()))
                .collect(Collectors.joining());
        String more = abandoned.size() > MAX_LISTED ? "and " + (abandoned.size() - MAX_LISTED) + " more\n" : "";
        prompts.ask(
                "Restore unsaved work?",
                "The editor ended with unsaved changes to:\n\n" + list + more
                        + "\nRestoring changes no file until you save.",
                List.of(
                        new Choice("restore", "Restore", () -> abandoned.forEach(this::restore)),
                        Choice.harmful(
                                "discard",
                                abandoned.size() == 1 ? "Discard" : "Discard all",
                                () -> abandoned.forEach(this::discard)),
                        new Choice("later", "Decide later", () -> {})));
    }

    /** Deletes the recovery files. Call it on exit, once the user has saved or discarded any changes. */
    public void shutDown() {
        shutDown = true;
        deleteAllBut(List.of());
    }

    private TabRecovery recoveryOf(LevelTab tab) {
        return recoveries.computeIfAbsent(tab, key -> new TabRecovery(tab, new RecoveryStore(folder), prompts, jobs));
    }

    private void deleteAllBut(List<LevelTab> open) {
        recoveries.entrySet().removeIf(entry -> {
            boolean closed = !open.contains(entry.getKey());
            if (closed) {
                entry.getValue().delete();
            }
            return closed;
        });
    }

    /** The old file is deleted only once this editor's own copy is written. */
    private void restore(RecoveryFile abandoned) {
        recoveryOf(tabs.restore(abandoned.data())).writeNow(() -> discard(abandoned));
    }

    private void discard(RecoveryFile abandoned) {
        try {
            abandoned.discard();
        } catch (IOException e) {
            prompts.error("The recovery copy cannot be removed", abandoned.file() + ": " + FileErrors.cause(e));
        }
    }
}
