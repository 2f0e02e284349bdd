package waggle.tooling.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import waggle.levels.format.JsonObjectBuilder;
import waggle.levels.format.PlainText;
import waggle.levels.format.Problem;

/** A command's standard output and standard error. Control characters in printed lines are escaped. */
@Command
public final class Terminal {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    private final @Nullable PrintWriter out;
    private final @Nullable PrintWriter err;

    /** Creates the terminal for a picocli mixin field. Picocli then supplies the streams. */
    public Terminal() {
        out = null;
        err = null;
    }

    Terminal(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    /** Prints a line on standard output. */
    public void printLine(String line) {
        out().println(PlainText.of(line));
    }

    /** Prints a line on standard error. */
    public void printErrorLine(String line) {
        err().println(PlainText.of(line));
    }

    /** Prints trusted text on standard output, without escaping. */
    public void print(String text) {
        out().print(text);
    }

    public void print(JsonObjectBuilder json) {
        out().println(json);
    }

    /** Lists problems on standard error. */
    public void report(List<Problem> problems) {
        PrintWriter err = err();
        problems.forEach(problem -> err.print(problem + System.lineSeparator()));
        err.flush();
    }

    /** Prints the problems, also as JSON if {@code json} is set, and returns the failure exit status. */
    public int fail(List<Problem> problems, boolean json) {
        report(problems);
        if (json) {
            print(toJson(problems));
        }
        return Main.EXIT_FAILURE;
    }

    /** The exception to throw for invalid or conflicting arguments. */
    public RuntimeException usageError(String message) {
        return new UsageException(message);
    }

    PrintWriter out() {
        return out != null ? out : Objects.requireNonNull(spec).commandLine().getOut();
    }

    PrintWriter err() {
        return err != null ? err : Objects.requireNonNull(spec).commandLine().getErr();
    }

    static JsonObjectBuilder toJson(List<Problem> problems) {
        return new JsonObjectBuilder().put("problems", toJsonList(problems));
    }

    static List<JsonObjectBuilder> toJsonList(List<Problem> problems) {
        List<JsonObjectBuilder> json = new ArrayList<>();
        for (Problem problem : problems) {
            json.add(problem.toJson());
        }
        return json;
    }

    /** Since JDK 22 a console can exist without a terminal, so {@code Console.isTerminal} is called where it exists. */
    @SuppressWarnings("SystemConsoleNull") // Both cases are handled, the later one by reflection.
    static boolean isInteractive() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
