package waggle.levels.json;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a file.
 *
 * @param file the name that problems give
 * @param draft the best that could be made of it, with defaults for faulty values: only for finding further faults
 * @param hasComments whether writing the value back would drop comments
 */
public record Parsed<T>(String file, @Nullable T draft, List<Problem> problems, boolean hasComments, Places places) {
    public Parsed {
        problems = List.copyOf(problems);
    }

    static <T> Parsed<T> refused(Problem problem) {
        return new Parsed<>(problem.file(), null, List.of(problem), false, Places.NONE);
    }

    /** The value, unless there was an error. */
    public Optional<T> value() {
        return Problem.anyError(problems) ? Optional.empty() : Optional.ofNullable(draft);
    }

    public List<Problem> errors() {
        return problems.stream().filter(Problem::isError).toList();
    }

    /** The value of a file that has to be right, such as one of our own. */
    public T orThrow() {
        return value().orElseThrow(() -> new IllegalStateException(errors().toString()));
    }
}
