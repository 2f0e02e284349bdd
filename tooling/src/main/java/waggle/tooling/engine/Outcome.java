package waggle.tooling.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How a build ended.
 *
 * @param <R> the task's result
 * @param result empty if the task, or one that it needs, failed
 * @param failures every task that failed by itself and not through another, ordered by name and argument
 * @param tasksRun how many tasks ran successfully; 0 if everything was up to date
 */
public record Outcome<R>(Optional<R> result, List<Failure> failures, int tasksRun) {
    /** A task that threw. Failures are not cached, so the next build tries the task again. */
    public record Failure(String task, String argument, Throwable cause) {
        @Override
        public String toString() {
            return (task + " " + argument).strip() + ": " + cause;
        }
    }

    /** The result, or else an {@link IllegalStateException} that names every failure. */
    public R orThrow() {
        return result.orElseThrow(() -> new IllegalStateException(
                failures.stream().map(Failure::toString).collect(Collectors.joining("\n")),
                failures.get(0).cause()));
    }
}
