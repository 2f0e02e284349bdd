package waggle.levels.format;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.io.FileErrors;
import waggle.levels.model.FieldDescriptor;

/**
 * An error or a warning about a file.
 *
 * @param object the id of the level object concerned, if there is one
 */
public record Problem(
        Severity severity,
        ProblemCode code,
        String file,
        int line,
        int column,
        String message,
        @Nullable String object) {
    /**
     * Orders by line, then column. Comparator's factory methods would generate classes at run time and slow start-up.
     */
    public static final Comparator<Problem> BY_LOCATION =
            (one, other) -> one.line != other.line ? one.line - other.line : one.column - other.column;

    public static final Comparator<Problem> ERRORS_FIRST =
            (one, other) -> Boolean.compare(other.isError(), one.isError());

    /** A file with an error is rejected; a file with only warnings is accepted. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem error(ProblemCode code, String file, SourceLocation location, String message) {
        return new Problem(Severity.ERROR, code, file, location.line(), location.column(), message, null);
    }

    public static Problem warning(ProblemCode code, String file, SourceLocation location, String message) {
        return new Problem(Severity.WARNING, code, file, location.line(), location.column(), message, null);
    }

    /** An error about the file as a whole. */
    public static Problem error(ProblemCode code, String file, String message) {
        return error(code, file, SourceLocation.START, message);
    }

    public static Problem unreadable(String file, IOException cause) {
        return error(ProblemCode.FILE_UNREADABLE, file, "cannot be read: " + FileErrors.cause(cause));
    }

    public static Problem unwritable(String file, IOException cause) {
        return error(ProblemCode.FILE_UNWRITABLE, file, "cannot be written: " + FileErrors.cause(cause));
    }

    public static boolean anyError(List<Problem> problems) {
        for (Problem problem : problems) {
            if (problem.isError()) {
                return true;
            }
        }
        return false;
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Problem about(String objectId) {
        return new Problem(severity, code, file, line, column, message, objectId);
    }

    public Problem withFile(String otherFile) {
        return new Problem(severity, code, otherFile, line, column, message, object);
    }

    public Problem asWarning() {
        return new Problem(Severity.WARNING, code, file, line, column, message, object);
    }

    public Problem asError() {
        return new Problem(Severity.ERROR, code, file, line, column, message, object);
    }

    /** The problem as {@code --json} prints it. */
    public JsonObjectBuilder toJson() {
        return new JsonObjectBuilder()
                .put("severity", FieldDescriptor.jsonName(severity))
                .put("file", file)
                .put("line", line)
                .put("column", column)
                .put("message", message)
                .put("code", code.id());
    }

    /** One line that is safe to print, in the form that editors and IDEs link to. */
    @Override
    public String toString() {
        return PlainText.of(
                file + ":" + line + ":" + column + ": " + FieldDescriptor.jsonName(severity) + ": " + message);
    }
}
