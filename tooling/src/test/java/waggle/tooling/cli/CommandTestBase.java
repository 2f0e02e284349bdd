package waggle.tooling.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** Runs commands in this process, and keeps what the last one printed. */
abstract class CommandTestBase {
    String out = "";
    String err = "";

    int run(Object... args) {
        StringWriter stdout = new StringWriter();
        StringWriter stderr = new StringWriter();
        int status = Main.run(
                new PrintWriter(stdout),
                new PrintWriter(stderr),
                Stream.of(args).map(String::valueOf).toArray(String[]::new));
        out = stdout.toString();
        err = stderr.toString();
        return status;
    }
}
