package waggle.editor.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import waggle.editor.file.LevelSaver;
import waggle.editor.file.LevelTabs;
import waggle.editor.file.Prompts;
import waggle.editor.file.Prompts.Choice;
import waggle.levels.io.FileErrors;
import waggle.levels.io.FileNames;

/** Makes, undoes and redoes changes to the open pack. Asks first about unsaved work and comments that would be lost. */
final class PackChangeRunner {
    /** Work on the pack's folder. */
    interface FolderWork {
        void run() throws IOException;
    }

    private final PackProject project;
    private final LevelTabs tabs;
    private final LevelSaver saver;
    private final Prompts prompts;

    PackChangeRunner(PackProject project, LevelTabs tabs, LevelSaver saver, Prompts prompts) {
        this.project = project;
        this.tabs = tabs;
        this.saver = saver;
        this.prompts = prompts;
    }

    /** {@code name} starts with a verb. */
    void apply(String name, PackChange change, Runnable done) {
        PackHistory history = project.history();
        confirm(change, () -> attempt(change, () -> history.apply(name, change), done, List.of(Choice.CLOSE)));
    }

    void step(boolean undoing) {
        PackHistory history = project.history();
        PackHistory.PackStep step = history.next(undoing).orElseThrow();
        String where = step.change() instanceof PackChange.RemoveLevel
                ? ". Its file is now in the pack's " + PackFolder.REMOVED_FOLDER + " folder."
                : "";
        Choice skip = Choice.harmful("skip", "Skip this step", () -> {
            history.skip(undoing);
            project.refresh();
        });
        confirm(
                step.change(),
                () -> attempt(
                        step.change(),
                        () -> history.step(undoing),
                        () -> prompts.showToast((undoing ? "Undone: " : "Redone: ") + step.name() + where),
                        List.of(skip, Choice.CLOSE)));
    }

    void confirm(PackChange change, Runnable next) {
        PackFolder pack = project.folder();
        boolean inOverview = project.isOverviewShown();
        Runnable close = () -> saver.confirmClose(change.closedTabs(pack, tabs), () -> {
            // Asking about unsaved work switches to that work's tab, so the overview is restored here.
            if (inOverview && !project.isOverviewShown()) {
                project.returnTo(pack, change.source(), true);
            }
            next.run();
        });
        List<Path> commented = change.filesWithComments(pack);
        if (commented.isEmpty()) {
            close.run();
            return;
        }
        prompts.ask(
                "This may drop the comments in "
                        + commented.stream().map(FileNames::of).collect(Collectors.joining(" and ")),
                LevelSaver.COMMENTS_ADVICE,
                List.of(Choice.harmful("continue", "Go on", close), Choice.CANCEL));
    }

    void attempt(PackChange change, FolderWork work, Runnable done, List<Choice> afterFailure) {
        PackFolder pack = project.folder();
        boolean inOverview = project.isOverviewShown();
        try {
            work.run();
        } catch (IOException e) {
            project.refresh();
            prompts.ask("The pack was not changed", pack.path() + ": " + FileErrors.cause(e), afterFailure);
            return;
        }
        // Opening or closing a tab may have left the overview, or switched to another pack.
        project.returnTo(pack, change.source(), inOverview);
        done.run();
    }
}
