package waggle.tooling.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import waggle.levels.format.PlainText;
import waggle.tooling.version.AppVersion;

/**
 * The picocli root of all commands. Picocli provides help, usage errors and completion, and parses every line that a
 * {@link QuickCommand} does not.
 */
@Command(
        name = "waggle",
        description = "An arcade game about a bee, with its level editor and pack builder.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = RootCommand.VersionProvider.class,
        usageHelpAutoWidth = false,
        sortOptions = false)
final class RootCommand implements Callable<Integer> {
    private static final Map<String, Class<?>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("play", PlayCommand.class);
        COMMANDS.put("edit", EditCommand.class);
        COMMANDS.put("check", CheckCommand.class);
        COMMANDS.put("fmt", FmtCommand.class);
        COMMANDS.put("sim", SimCommand.class);
        COMMANDS.put("solve", SolveCommand.class);
        COMMANDS.put("generate", GenerateCommand.class);
        COMMANDS.put("new", NewCommand.class);
        COMMANDS.put("pack", PackCommand.class);
        COMMANDS.put("install", InstallCommand.class);
        COMMANDS.put("update", UpdateCommand.class);
        COMMANDS.put("uninstall", UninstallCommand.class);
        COMMANDS.put("list", ListCommand.class);
        COMMANDS.put("web", WebCommand.class);
        COMMANDS.put("catalog", CatalogCommand.class);
        COMMANDS.put("schema", SchemaCommand.class);
        COMMANDS.put("completion", CompletionCommand.class);
    }

    @Spec
    private @Nullable CommandSpec spec;

    static int execute(PrintWriter out, PrintWriter err, String... args) {
        // No option has a java.sql or java.time type, and picocli would otherwise load their converters at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        return commandLine(args.length == 0 ? "" : args[0])
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(RootCommand::handleUsageError)
                .setExecutionExceptionHandler((error, command, parsed) ->
                        Main.fail(error, command.getCommandSpec().qualifiedName(), new Terminal(out, err), args))
                .execute(args);
    }

    /** Registers only the named command, if it exists, because picocli's reflection on each command slows start-up. */
    static CommandLine commandLine(String name) {
        CommandLine commandLine = new CommandLine(new RootCommand());
        for (Map.Entry<String, Class<?>> command : COMMANDS.entrySet()) {
            if (command.getKey().equals(name) || !COMMANDS.containsKey(name)) {
                commandLine.addSubcommand(command.getKey(), command.getValue());
            }
        }
        if (!COMMANDS.containsKey(name)) {
            commandLine.addSubcommand(new CommandLine.HelpCommand());
        }
        return commandLine;
    }

    @Override
    public Integer call() {
        CommandLine commandLine = Objects.requireNonNull(spec).commandLine();
        commandLine.usage(commandLine.getErr());
        return Main.EXIT_USAGE;
    }

    private static int handleUsageError(ParameterException error, String[] args) {
        CommandLine commandLine = error.getCommandLine();
        commandLine.getErr().println("waggle: " + PlainText.of(String.valueOf(error.getMessage())));
        CommandLine.UnmatchedArgumentException.printSuggestions(error, commandLine.getErr());
        return Main.referToHelp(commandLine.getCommandSpec().qualifiedName(), commandLine.getErr());
    }

    static final class VersionProvider implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {AppVersion.line()};
        }
    }
}
