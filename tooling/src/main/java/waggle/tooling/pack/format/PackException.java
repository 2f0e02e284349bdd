package waggle.tooling.pack.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import waggle.levels.format.PlainText;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;

/** A pack that cannot be used, with every problem that was found. */
public final class PackException extends IOException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    public PackException(List<Problem> problems) {
        super(summary(firstError(problems)));
        this.problems = List.copyOf(problems);
    }

    public PackException(Problem error) {
        this(List.of(error));
    }

    public PackException(ProblemCode code, Path pack, String message) {
        this(Problem.error(code, pack.toString(), message));
    }

    public List<Problem> problems() {
        return problems;
    }

    private static Problem firstError(List<Problem> problems) {
        return problems.stream().filter(Problem::isError).findFirst().orElseThrow();
    }

    private static String summary(Problem first) {
        return PlainText.of(first.file().substring(first.file().lastIndexOf('/') + 1) + ": " + first.message());
    }
}
