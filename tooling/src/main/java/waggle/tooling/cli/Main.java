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
import java.util.ServiceLoader;
import waggle.levels.format.PlainText;
import waggle.levels.io.FileErrors;
import waggle.tooling.version.AppVersion;

/** Runs one command. */
public final class Main {
    /** Exit status for invalid input, or no solution. */
    public static final int EXIT_FAILURE = 1;

    static final int EXIT_USAGE = 2;

    private Main() {}

    public static void main(String[] args) {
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
        int status;
        if (args.length == 1 && (args[0].equals("--version") || args[0].equals("-V"))) {
            out.println(AppVersion.line());
            status = 0;
        } else {
            QuickCommand command = QuickCommand.parse(args, new Terminal(out, err));
            status = command == null ? RootCommand.execute(out, err, args) : call(command, "waggle " + args[0], err);
        }
        out.flush();
        err.flush();
        return status;
    }

    private static int call(QuickCommand command, String name, PrintWriter err) {
        try {
            return command.call();
        } catch (Exception e) {
            return fail(e, name, err);
        }
    }

    /** Reports what a command, such as "waggle pack", threw, and returns the exit status. */
    static int fail(Exception error, String command, PrintWriter err) {
        if (error instanceof UsageException) {
            err.println("waggle: " + PlainText.of(String.valueOf(error.getMessage())));
            return referToHelp(command, err);
        }
        report(error, err);
        return EXIT_FAILURE;
    }

    static int referToHelp(String command, PrintWriter err) {
        err.println("See '" + command + " --help'.");
        return EXIT_USAGE;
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
