package waggle.tooling.cli;

import java.io.PrintWriter;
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

/** A command's two output streams. Whatever it prints as a line cannot hold a terminal's control codes. */
@Command
public final class Terminal {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    /** A line of the result, on standard output. */
    public void say(String line) {
        commandLine().getOut().println(PlainText.of(line));
    }

    /** A line beside the result, on standard error. */
    public void note(String line) {
        commandLine().getErr().println(PlainText.of(line));
    }

    /** Text of our own making, as it is. */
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

    /** Gives up on faulty input: lists its problems, also as JSON if that was asked for, and returns the status. */
    public int refuse(List<Problem> problems, boolean json) {
        report(problems);
        if (json) {
            print(toJson(problems));
        }
        return Main.FAULT;
    }

    /** To be thrown when the arguments do not go together. */
    public ParameterException misuse(String message) {
        return new ParameterException(commandLine(), message);
    }

    public CommandLine commandLine() {
        return Objects.requireNonNull(spec).commandLine();
    }

    static JsonObjectBuilder toJson(List<Problem> problems) {
        return new JsonObjectBuilder()
                .put("problems", problems.stream().map(Problem::toJson).toList());
    }

    /** As in "1 level" and "2 levels". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
