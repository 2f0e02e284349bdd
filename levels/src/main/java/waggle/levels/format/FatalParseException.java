package waggle.levels.format;

import java.io.IOException;

/** A fault after which no more of a file can be read. */
final class FatalParseException extends IOException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final int column;

    FatalParseException(SourceLocation location, String message) {
        super(message);
        line = location.line();
        column = location.column();
    }

    Problem problem(String file) {
        return Problem.error(file, new SourceLocation(line, column), String.valueOf(getMessage()));
    }
}
