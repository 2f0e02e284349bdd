package waggle.editor.pack;

import java.nio.file.Path;
import java.util.List;
import waggle.editor.concurrent.EditorExecutors;
import waggle.editor.file.Prompts;
import waggle.editor.operation.AssetPaths;
import waggle.game.startup.ChildProcess;

/** Starts the game or the file manager on a built pack, each in a process of its own. */
final class ExternalPrograms {
    private final Prompts prompts;
    private final EditorExecutors executors;

    ExternalPrograms(Prompts prompts, EditorExecutors executors) {
        this.prompts = prompts;
        this.executors = executors;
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

    static List<String> fileManagerCommand(String system, Path file) {
        String folder = AssetPaths.folderOf(file).toString();
        if (system.startsWith("Mac")) {
            return List.of("open", "-R", file.toString());
        }
        return system.startsWith("Windows") ? List.of("explorer", folder) : List.of("xdg-open", folder);
    }

    /** If the program does not start, or with {@code checkStatus} fails, an error gives its last line of output. */
    void run(List<String> command, String errorTitle, boolean checkStatus) {
        executors
                .background()
                .execute(() -> ChildProcess.run(command, checkStatus)
                        .ifPresent(cause -> executors
                                .foreground()
                                .execute(() ->
                                        prompts.error(errorTitle, command.get(command.size() - 1) + "\n" + cause))));
    }
}
