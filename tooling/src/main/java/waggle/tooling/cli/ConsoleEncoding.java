package waggle.tooling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/** Chooses the encoding of an output stream: the console's own on a console, and UTF-8 in a pipe or a file. */
final class ConsoleEncoding {
    private ConsoleEncoding() {}

    /** {@code stream} is "stdout" or "stderr". */
    static Charset of(String stream) {
        return of(stream, System.getProperties(), Terminal::isInteractive);
    }

    static Charset of(String stream, Properties system, BooleanSupplier isTerminal) {
        // Up to JDK 18, this is set only for a stream that goes to a console.
        String console = system.getProperty("sun." + stream + ".encoding");
        if (console != null) {
            return charset(console);
        }
        // Later JDKs always set this property. For a pipe, they set it to the native encoding.
        Charset reported = charset(system.getProperty(stream + ".encoding", "UTF-8"));
        if (!reported.equals(charset(system.getProperty("native.encoding", "UTF-8"))) || reported.equals(UTF_8)) {
            return reported;
        }
        boolean sameAsStdout = reported.equals(charset(system.getProperty("stdout.encoding", "UTF-8")));
        return sameAsStdout && isTerminal.getAsBoolean() ? reported : UTF_8;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            // Java does not know some names, such as cp65001, which is Windows' name for UTF-8.
            return UTF_8;
        }
    }
}
