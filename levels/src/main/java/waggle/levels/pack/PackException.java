package waggle.levels.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import waggle.levels.format.PlainText;
import waggle.levels.format.Problem;

/** A pack that cannot be used, with every fault that was found. */
public final class PackException extends IOException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    PackException(List<Problem> problems) {
        super(firstError(problems));
        this.problems = List.copyOf(problems);
    }

    PackException(Path pack, String message) {
        this(List.of(Problem.error(pack.toString(), message)));
    }

    public List<Problem> problems() {
        return problems;
    }

    private static String firstError(List<Problem> problems) {
        Problem first = problems.stream().filter(Problem::isError).findFirst().orElseThrow();
        return PlainText.of(first.file().substring(first.file().lastIndexOf('/') + 1) + ": " + first.message());
    }
}
