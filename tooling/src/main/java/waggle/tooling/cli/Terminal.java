package waggle.tooling.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import waggle.levels.format.JsonObjectBuilder;
import waggle.levels.format.PlainText;
import waggle.levels.format.Problem;

/** A command's standard output and standard error. Control characters in printed lines are escaped. */
@Command
public final class Terminal {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    /** Prints a line on standard output. */
    public void printLine(String line) {
        commandLine().getOut().println(PlainText.of(line));
    }

    /** Prints a line on standard error. */
    public void printErrorLine(String line) {
        commandLine().getErr().println(PlainText.of(line));
    }

    /** Prints trusted text on standard output, without escaping. */
    public void print(String text) {
        commandLine().getOut().print(text);
    }

    public void print(JsonObjectBuilder json) {
        commandLine().getOut().println(json);
    }

    /** Lists problems on standard error. */
    public void report(List<Problem> problems) {
        PrintWriter err = commandLine().getErr();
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
    public ParameterException usageError(String message) {
        return new ParameterException(commandLine(), message);
    }

    public CommandLine commandLine() {
        return Objects.requireNonNull(spec).commandLine();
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

    /** As in "1 level" and "2 levels". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
