package waggle.tooling.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/**
 * Detects that Waggle was started from the desktop, where nobody sees standard error, and keeps the error text so that
 * a window can show it.
 */
final class DesktopStart {
    private static final int MAX_KEPT_BYTES = 64 * 1024;

    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();

    /** A file association passes only the file's name. */
    static boolean isPackFile(String... args) {
        return args.length == 1 && args[0].toLowerCase(Locale.ROOT).endsWith(".beepack");
    }

    static boolean isDetected(String... args) {
        return isDetected(
                args,
                System.getenv("WAGGLE_DESKTOP") != null,
                Boolean.getBoolean("waggle.app"),
                Terminal::isInteractive);
    }

    /**
     * Whether Waggle was started from the desktop.
     *
     * @param declared whether a menu entry or a double-clicked script has said so
     * @param installedApp whether this is the installed program on Windows or macOS, which a terminal can also run
     */
    static boolean isDetected(String[] args, boolean declared, boolean installedApp, BooleanSupplier isTerminal) {
        boolean opensWindow =
                isPackFile(args) || (args.length > 0 && (args[0].equals("play") || args[0].equals("edit")));
        // The desktop passes a file at most, so options mean a script or a terminal.
        return opensWindow
                && args.length <= 2
                && (declared || ((installedApp || isPackFile(args)) && !isTerminal.getAsBoolean()));
    }

    /** A stream that writes to {@code stream}, and keeps the text. */
    OutputStream recording(OutputStream stream) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                // The text is kept first, because a program without a console may have no standard error to write to.
                kept.write(bytes, offset, Math.max(0, Math.min(length, MAX_KEPT_BYTES - kept.size())));
                stream.write(bytes, offset, length);
            }
        };
    }

    String text(Charset charset) {
        return kept.toString(charset).strip();
    }
}
