package waggle.tooling.pack.build;

import java.io.IOException;
import java.nio.file.Path;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.FileErrors;
import waggle.levels.io.ForeignFileException;
import waggle.tooling.engine.Outcome;

/** Turns the failure of a build's task into a problem. */
public final class TaskFailures {
    private TaskFailures() {}

    public static Problem problem(ForeignFileException refusal) {
        return Problem.error(ProblemCode.FOREIGN_FILE, String.valueOf(refusal.getFile()), FileErrors.cause(refusal));
    }

    /**
     * Tasks return the problems of their sources as results, so an IOException always concerns the output.
     *
     * @param product what was being written, such as "the pack"
     * @param sourcePrefix what to put before a source's path
     */
    public static Problem problem(Outcome.Failure failure, String product, Path out, String sourcePrefix) {
        if (failure.cause() instanceof ForeignFileException refusal) {
            return problem(refusal);
        }
        return failure.cause() instanceof IOException error
                ? Problem.error(
                        ProblemCode.FILE_UNWRITABLE,
                        out.toString(),
                        "cannot write " + product + ": " + FileErrors.cause(error))
                : Problem.error(
                        ProblemCode.INTERNAL_ERROR,
                        sourcePrefix + failure.argument(),
                        "internal error: " + failure.cause());
    }
}
