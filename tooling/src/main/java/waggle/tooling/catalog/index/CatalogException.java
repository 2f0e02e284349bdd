package waggle.tooling.catalog.index;

import java.util.List;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;

/** A catalog or a download that cannot be used, with every problem that was found. */
public final class CatalogException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    /** The first problem is the cause, and gives the message. */
    public CatalogException(List<Problem> problems) {
        super(problems.get(0).message());
        this.problems = List.copyOf(problems);
    }

    /** {@code source} is the address, file or id that the problem names. */
    public CatalogException(ProblemCode code, Object source, String message) {
        this(Problem.error(code, source.toString(), message));
    }

    public CatalogException(Problem error) {
        this(List.of(error));
    }

    public ProblemCode code() {
        return problems.get(0).code();
    }

    public List<Problem> problems() {
        return problems;
    }
}
