package waggle.levels.format;

import java.io.IOException;

/** An error that stops the parsing of a file. */
final class FatalParseException extends IOException {
    private static final long serialVersionUID = 1;

    private final ProblemCode code;
    private final int line;
    private final int column;

    FatalParseException(ProblemCode code, SourceLocation location, String message) {
        super(message);
        this.code = code;
        line = location.line();
        column = location.column();
    }

    Problem problem(String file) {
        return Problem.error(code, file, new SourceLocation(line, column), String.valueOf(getMessage()));
    }
}
