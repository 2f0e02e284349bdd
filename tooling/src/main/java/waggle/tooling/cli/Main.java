package waggle.tooling.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import waggle.levels.format.PlainText;
import waggle.levels.io.FileErrors;
import waggle.tooling.version.AppVersion;

/** Runs one command. */
@Command(
        name = "waggle",
        description = "An arcade game about a bee, with its level editor and pack builder.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = AppVersion.class,
        usageHelpAutoWidth = false,
        sortOptions = false)
public final class Main implements Callable<Integer> {
    /** Exit status for invalid input, or no solution. Usage errors exit with picocli's 2. */
    public static final int EXIT_FAILURE = 1;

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
        COMMANDS.put("uninstall", UninstallCommand.class);
        COMMANDS.put("list", ListCommand.class);
        COMMANDS.put("catalog", CatalogCommand.class);
        COMMANDS.put("schema", SchemaCommand.class);
        COMMANDS.put("completion", CompletionCommand.class);
    }

    @Mixin
    private Terminal terminal = new Terminal();

    public static void main(String[] args) {
        // No option has such a type, and picocli would load them all at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        // Checking an asset draws it in memory, which must not need a display or put an icon in the Dock.
        System.setProperty("java.awt.headless", "true");
        DesktopStart desktop = DesktopStart.isDetected(args) ? new DesktopStart() : null;
        Charset errCharset = ConsoleEncoding.of("stderr");
        OutputStream stderr = new FileOutputStream(FileDescriptor.err);
        System.setErr(new PrintStream(desktop == null ? stderr : desktop.recording(stderr), true, errCharset));
        PrintWriter err = writer(System.err, errCharset);
        PrintWriter out = writer(new FileOutputStream(FileDescriptor.out), ConsoleEncoding.of("stdout"));
        int status = EXIT_FAILURE;
        try {
            status = run(out, err, DesktopStart.isPackFile(args) ? new String[] {"play", args[0]} : args);
        } catch (OutOfMemoryError e) {
            err.println("waggle: out of memory; give it more with JAVA_OPTS=-Xmx1g");
        } catch (Error e) {
            report(e, err);
        }
        if (status != 0 && desktop != null) {
            ServiceLoader.load(GameLauncher.class)
                    .findFirst()
                    .ifPresent(game -> game.showError(desktop.text(errCharset)));
        }
        // JavaFX and the sound system leave threads running.
        System.exit(status);
    }

    /** Runs a command in this process, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        int status = commandLine(args.length == 0 ? "" : args[0])
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Main::handleUsageError)
                .setExecutionExceptionHandler(Main::handleException)
                .execute(args);
        out.flush();
        err.flush();
        return status;
    }

    /** Registers only the named command, if it exists, because picocli's reflection on each command slows start-up. */
    static CommandLine commandLine(String name) {
        CommandLine commandLine = new CommandLine(new Main());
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
        CommandLine commandLine = terminal.commandLine();
        commandLine.usage(commandLine.getErr());
        return CommandLine.ExitCode.USAGE;
    }

    private static int handleUsageError(ParameterException error, String[] args) {
        CommandLine commandLine = error.getCommandLine();
        commandLine.getErr().println("waggle: " + PlainText.of(String.valueOf(error.getMessage())));
        CommandLine.UnmatchedArgumentException.printSuggestions(error, commandLine.getErr());
        commandLine.getErr().println("See '" + commandLine.getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    private static int handleException(Exception error, CommandLine commandLine, CommandLine.ParseResult parsed) {
        report(error, commandLine.getErr());
        return EXIT_FAILURE;
    }

    private static void report(Throwable error, PrintWriter err) {
        Throwable cause = error instanceof UncheckedIOException unchecked ? unchecked.getCause() : error;
        String file = cause instanceof FileSystemException failure && failure.getFile() != null
                ? failure.getFile() + ": "
                : "";
        String message = cause instanceof IOException io
                ? file + FileErrors.cause(io)
                : cause instanceof InvalidPathException
                        ? cause.getMessage()
                        : "internal error: " + cause + " (set WAGGLE_DEBUG=1 for details)";
        err.println("waggle: " + PlainText.of(String.valueOf(message)));
        if (System.getenv("WAGGLE_DEBUG") != null) {
            error.printStackTrace(err);
            err.flush();
        }
    }

    private static PrintWriter writer(OutputStream stream, Charset charset) {
        return new PrintWriter(new OutputStreamWriter(stream, charset), true);
    }
}
