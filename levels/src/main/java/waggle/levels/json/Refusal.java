package waggle.levels.json;

import java.io.IOException;

/** A fault after which no more of a file can be read. */
final class Refusal extends IOException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final int column;

    Refusal(Place place, String message) {
        super(message);
        line = place.line();
        column = place.column();
    }

    Problem problem(String file) {
        return Problem.error(file, new Place(line, column), String.valueOf(getMessage()));
    }
}
