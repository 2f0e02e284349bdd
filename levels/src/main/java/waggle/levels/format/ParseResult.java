package waggle.levels.format;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The result of reading a file.
 *
 * @param file the file name used in problems
 * @param draft the value with defaults in place of invalid values; use it only to find further problems
 * @param hasComments whether writing the value back would drop comments
 */
public record ParseResult<T>(
        String file, @Nullable T draft, List<Problem> problems, boolean hasComments, SourceMap sourceMap) {
    public ParseResult {
        problems = List.copyOf(problems);
    }

    public static <T> ParseResult<T> failed(Problem problem) {
        return new ParseResult<>(problem.file(), null, List.of(problem), false, SourceMap.NONE);
    }

    /** The value, unless there was an error. */
    public Optional<T> value() {
        return Problem.anyError(problems) ? Optional.empty() : Optional.ofNullable(draft);
    }

    public List<Problem> errors() {
        return problems.stream().filter(Problem::isError).toList();
    }

    /** The value of a file that must be valid, such as a bundled one. */
    public T orThrow() {
        return value().orElseThrow(() -> new IllegalStateException(errors().toString()));
    }
}
