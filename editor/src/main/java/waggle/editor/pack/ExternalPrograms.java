package waggle.editor.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import waggle.editor.concurrent.EditorExecutors;
import waggle.editor.file.Prompts;
import waggle.editor.operation.AssetPaths;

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
        run(waggleCommand("play", builtPack.toString()), "The game failed", true);
    }

    void showInFolder(Path file) {
        List<String> command = fileManagerCommand(System.getProperty("os.name"), file);
        // Explorer exits with 1 when it succeeds.
        run(command, "The folder cannot be shown", !command.get(0).equals("explorer"));
    }

    /** Runs this same Waggle. An installed one has a launcher, and may have no {@code java} command. */
    static List<String> waggleCommand(String... arguments) {
        String launcher = System.getProperty("jpackage.app-path");
        List<String> program = launcher != null
                ? List.of(launcher)
                : List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "waggle.tooling.cli.Main");
        return Stream.concat(program.stream(), Stream.of(arguments)).toList();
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
                .execute(() -> failureOf(command, checkStatus)
                        .ifPresent(cause -> executors
                                .foreground()
                                .execute(() ->
                                        prompts.error(errorTitle, command.get(command.size() - 1) + "\n" + cause))));
    }

    private static Optional<String> failureOf(List<String> command, boolean checkStatus) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            try (BufferedReader output = process.inputReader(UTF_8)) {
                String last = output.lines().reduce("", (earlier, line) -> line.isBlank() ? earlier : line);
                int status = process.waitFor();
                return status == 0 || !checkStatus
                        ? Optional.empty()
                        : Optional.of(last.isEmpty() ? "It ended with status " + status + "." : last);
            }
        } catch (IOException e) {
            return Optional.of(command.get(0) + " cannot be started.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
