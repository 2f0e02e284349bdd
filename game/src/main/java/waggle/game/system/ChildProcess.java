package waggle.game.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import waggle.tooling.cli.WindowsArguments;

/**
 * Runs other programs, including the game or the editor, which needs a JVM of its own because FXGL's state is static.
 */
public final class ChildProcess {
    private ChildProcess() {}

    /** The command that runs this same Waggle with these arguments. */
    public static List<String> waggleCommand(String... arguments) {
        List<String> program = launcher()
                .map(List::of)
                .orElseGet(() -> javaCommand(
                        "waggle.tooling.cli.Main", "-XX:+UseSerialGC", "--enable-native-access=ALL-UNNAMED"));
        return Stream.concat(program.stream(), Stream.of(arguments)).toList();
    }

    /** The command that runs a class with this Java and its class path. */
    static List<String> javaCommand(String mainClass, String... options) {
        Path bin = Path.of(System.getProperty("java.home"), "bin");
        // On Windows, java.exe would open a console.
        Path java = bin.resolve(Files.exists(bin.resolve("javaw.exe")) ? "javaw.exe" : "java");
        List<String> command = new ArrayList<>(List.of(java.toString()));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
        return command;
    }

    /** The installed app's launcher or the zip's script, which have the options that make Java start faster. */
    private static Optional<String> launcher() {
        String firstJar = System.getProperty("java.class.path").split(File.pathSeparator, 2)[0];
        Path script = Path.of(firstJar).resolveSibling("../bin/waggle").normalize();
        return Optional.ofNullable(System.getProperty("jpackage.app-path"))
                .or(() -> Optional.of(script)
                        .filter(file -> File.separatorChar == '/' && Files.isExecutable(file))
                        .map(Path::toString));
    }

    /**
     * Runs a command to its end, and returns why it failed, if it did. A non-zero exit status is a failure only with
     * {@code checkStatus}, and the reason is then the last line of output.
     */
    public static Optional<String> run(List<String> command, boolean checkStatus) {

        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            // A child Waggle process would otherwise read this process's arguments as its own.
            builder.environment().remove(WindowsArguments.VARIABLE);
            Process process = builder.start();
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
