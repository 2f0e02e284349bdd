package waggle.editor.pack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import waggle.editor.file.Prompts;
import waggle.editor.operation.AssetPaths;
import waggle.game.system.ChildProcess;
import waggle.game.system.job.BackgroundJobs;
import waggle.game.system.job.ErrorLog;

/** Starts the game, the file manager or the browser, each in a process of its own. */
public final class ExternalPrograms {
    private final Prompts prompts;
    private final BackgroundJobs jobs;

    public ExternalPrograms(Prompts prompts, BackgroundJobs jobs) {
        this.prompts = prompts;
        this.jobs = jobs;
    }

    void play(Path builtPack) {
        prompts.showToast("Starting the game…");
        run(ChildProcess.waggleCommand("play", builtPack.toString()), "The game failed", true);
    }

    void showInFolder(Path file) {
        List<String> command = fileManagerCommand(System.getProperty("os.name"), file);
        // Explorer exits with 1 when it succeeds.
        run(command, "The folder cannot be shown", !command.get(0).equals("explorer"));
    }

    /** Shows the log in the file manager, or says where it will be. */
    public void showLog() {
        ErrorLog.location().ifPresent(log -> {
            if (Files.exists(log)) {
                showInFolder(log);
            } else {
                prompts.ask(
                        "There is no log yet",
                        "When something fails, the details are written to " + log,
                        List.of(Prompts.Choice.CLOSE));
            }
        });
    }

    void openInBrowser(Path page) {
        String system = System.getProperty("os.name");
        run(List.of(opener(system), page.toString()), "The page cannot be opened", !system.startsWith("Windows"));
    }

    private static String opener(String system) {
        return system.startsWith("Mac") ? "open" : system.startsWith("Windows") ? "explorer" : "xdg-open";
    }

    static List<String> fileManagerCommand(String system, Path file) {
        return system.startsWith("Mac")
                ? List.of(opener(system), "-R", file.toString())
                : List.of(opener(system), AssetPaths.folderOf(file).toString());
    }

    /**
     * Shows an error if the program does not start. With {@code checkStatus}, a failed run shows its last line of
     * output too.
     */
    void run(List<String> command, String errorTitle, boolean checkStatus) {
        Consumer<String> showError = cause -> prompts.error(errorTitle, command.get(command.size() - 1) + "\n" + cause);
        jobs.submit(
                () -> ChildProcess.run(command, checkStatus),
                cause -> cause.ifPresent(showError),
                failure -> showError.accept(failure.reason()));
    }
}
