package waggle.tooling.cli;

import java.nio.file.InvalidPathException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * A command that can parse its usual arguments without picocli, whose start-up takes three times as long as the JVM's
 * own. The picocli annotations still define the command, and {@code QuickCommandTest} checks that both parsers set the
 * same fields.
 */
interface QuickCommand extends Callable<Integer> {
    /** Sets the fields from the options that it knows, and then from the files. */
    void take(QuickArguments arguments);

    /**
     * Returns the command with its fields set, or null if picocli must parse the line. No other command's class is
     * loaded.
     */
    static @Nullable QuickCommand parse(String[] line, Terminal terminal) {
        QuickCommand command =
                switch (line.length == 0 ? "" : line[0]) {
                    case "play" -> new PlayCommand();
                    case "edit" -> new EditCommand();
                    case "check" -> new CheckCommand();
                    case "fmt" -> new FmtCommand();
                    case "sim" -> new SimCommand();
                    case "solve" -> new SolveCommand();
                    case "generate" -> new GenerateCommand();
                    case "new" -> new NewCommand();
                    case "pack" -> new PackCommand();
                    case "install" -> new InstallCommand();
                    case "uninstall" -> new UninstallCommand();
                    case "list" -> new ListCommand();
                    default -> null;
                };
        if (command == null) {
            return null;
        }
        var arguments = new QuickArguments(line, terminal);
        try {
            command.take(arguments);
        } catch (NumberFormatException | InvalidPathException invalid) {
            return null;
        }
        return arguments.isUnderstood() ? command : null;
    }
}
