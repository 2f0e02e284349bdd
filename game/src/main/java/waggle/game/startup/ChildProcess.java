package waggle.game.startup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs other programs, and Waggle's other window, which needs a JVM of its own because FXGL's state is static. */
public final class ChildProcess {
    private ChildProcess() {}

    /** The command that runs this same Waggle with these arguments. */
    public static List<String> waggleCommand(String... arguments) {
        List<String> program = launcher()
                .map(List::of)
                .orElseGet(() -> List.of(
                        // On Windows this may be javaw, whose child must not open a console either.
                        ProcessHandle.current()
                                .info()
                                .command()
                                .orElse(Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString()),
                        "-XX:+UseSerialGC",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "waggle.tooling.cli.Main"));
        return Stream.concat(program.stream(), Stream.of(arguments)).toList();
    }

    /** An installed app may have no {@code java} command, and the zip's script starts faster than one. */
    private static Optional<String> launcher() {
        String firstJar = System.getProperty("java.class.path").split(File.pathSeparator, 2)[0];
        Path script = Path.of(firstJar).resolveSibling("../bin/waggle").normalize();
        return Optional.ofNullable(System.getProperty("jpackage.app-path"))
                .or(() -> Optional.of(script)
                        .filter(file -> File.separatorChar == '/' && Files.isExecutable(file))
                        .map(Path::toString));
    }

    /** Runs a command to its end. If it does not start, or with {@code checkStatus} fails, returns its last line of output. */
    public static Optional<String> run(List<String> command, boolean checkStatus) {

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
