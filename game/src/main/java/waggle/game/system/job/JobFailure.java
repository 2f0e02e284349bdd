package waggle.game.system.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.PlainText;
import waggle.levels.io.FileErrors;

/**
 * An exception from a job or a thread. It has already been logged, and it can be turned into a message for the user.
 */
public final class JobFailure {
    private final Throwable cause;
    private final @Nullable Path log;

    private JobFailure(Throwable cause, @Nullable Path log) {
        this.cause = cause;
        this.log = log;
    }

    /** Writes the failure to the program's log. */
    public static JobFailure logged(Throwable thrown) {
        Throwable cause = thrown;
        while ((cause instanceof CompletionException || cause instanceof UncheckedIOException)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return new JobFailure(cause, ErrorLog.record(cause).orElse(null));
    }

    public Throwable cause() {
        return cause;
    }

    /**
     * Says in sentences why the job failed. It names the log, unless the cause is a checked exception, which explains
     * itself.
     */
    public String reason() {
        if (cause instanceof IOException io) {
            return sentence(FileErrors.cause(io));
        }
        if (!ErrorLog.isUnchecked(cause) && cause.getMessage() != null) {
            return sentence(cause.getMessage());
        }
        String why = isOutOfMemory() ? "Waggle ran out of memory" : "This is a fault in Waggle";
        return log == null ? why + " (" + cause.getClass().getSimpleName() + ")." : why + ". The details are in " + log;
    }

    /** {@code what} says what did not happen, as a sentence. The reason follows it. */
    public String message(String what) {
        return what + " " + reason();
    }

    /** The nested cause is checked too, because the solver wraps what its own threads throw. */
    private boolean isOutOfMemory() {
        return cause instanceof OutOfMemoryError || cause.getCause() instanceof OutOfMemoryError;
    }

    private static String sentence(String text) {
        return PlainText.capitalised(PlainText.of(text)) + (text.endsWith(".") ? "" : ".");
    }
}
