package waggle.tooling.cli;

import java.io.File;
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
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.FileErrors;
import waggle.tooling.version.AppVersion;

/** Runs one command. */
public final class Main {
    /** Exit status for invalid input, or no solution. */
    public static final int EXIT_FAILURE = 1;

    static final int EXIT_USAGE = 2;

    private Main() {}

    public static void main(String[] received) {
        String[] args = File.separatorChar == '\\' ? WindowsArguments.recover(received) : received;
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
        } catch (Error e) {
            report(e, new Terminal(out, err), args);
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
        int status;
        if (args.length == 1 && (args[0].equals("--version") || args[0].equals("-V"))) {
            out.println(AppVersion.line());
            status = 0;
        } else {
            QuickCommand command = QuickCommand.parse(args, new Terminal(out, err));
            status =
                    command == null ? RootCommand.execute(out, err, args) : call(command, new Terminal(out, err), args);
        }
        out.flush();
        err.flush();
        return status;
    }

    private static int call(QuickCommand command, Terminal terminal, String[] args) {
        try {
            return command.call();
        } catch (Exception e) {
            return fail(e, "waggle " + args[0], terminal, args);
        }
    }

    /** Reports what a command, such as "waggle pack", threw, and returns the exit status. */
    static int fail(Exception error, String command, Terminal terminal, String[] args) {
        if (error instanceof UsageException) {
            terminal.printErrorLine("waggle: " + error.getMessage());
            return referToHelp(command, terminal.err());
        }
        report(error, terminal, args);
        return EXIT_FAILURE;
    }

    static int referToHelp(String command, PrintWriter err) {
        err.println("See '" + command + " --help'.");
        return EXIT_USAGE;
    }

    /** With --json, the failure is also printed as a JSON problem, so that a script always has output to parse. */
    private static void report(Throwable error, Terminal terminal, String[] args) {
        Problem problem = problemOf(error instanceof UncheckedIOException unchecked ? unchecked.getCause() : error);
        terminal.printErrorLine(
                "waggle: " + (problem.file().isEmpty() ? "" : problem.file() + ": ") + problem.message());
        if (System.getenv("WAGGLE_DEBUG") != null) {
            error.printStackTrace(terminal.err());
            terminal.err().flush();
        }
        if (Stream.of(args).takeWhile(arg -> !arg.equals("--")).anyMatch(arg -> arg.matches("--json(=true)?"))) {
            terminal.print(Terminal.toJson(List.of(problem)));
        }
    }

    private static Problem problemOf(@Nullable Throwable cause) {
        if (cause instanceof IOException io) {
            String file = io instanceof FileSystemException failure ? failure.getFile() : null;
            return Problem.error(ProblemCode.FILE_UNREADABLE, file == null ? "" : file, FileErrors.cause(io));
        } else if (cause instanceof InvalidPathException invalid) {
            return Problem.error(ProblemCode.FILE_UNREADABLE, "", String.valueOf(invalid.getMessage()));
        }
        return Problem.error(
                ProblemCode.INTERNAL_ERROR,
                "",
                cause instanceof OutOfMemoryError
                        ? "out of memory; give it more with JAVA_OPTS=-Xmx1g"
                        : "internal error: " + cause + " (set WAGGLE_DEBUG=1 for details)");
    }

    private static PrintWriter writer(OutputStream stream, Charset charset) {
        return new PrintWriter(new OutputStreamWriter(stream, charset), true);
    }
}
