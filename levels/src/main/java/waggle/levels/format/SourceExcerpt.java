package waggle.levels.format;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the line of a file that a problem is on, for display. */
public final class SourceExcerpt {
    private static final int MAX_LENGTH = 200;

    private SourceExcerpt() {}

    /**
     * Returns the line, or empty if the file cannot be read or the line has at most one character, such as a bracket.
     */
    public static Optional<String> of(Problem problem) {
        try {
            return SourceText.decodeLeniently(RecordReader.readLimited(Path.of(problem.file())))
                    .lines()
                    .skip(Math.max(0, problem.line() - 1))
                    .findFirst()
                    .map(String::strip)
                    .filter(line -> line.length() > 1)
                    .map(line -> PlainText.of(line.length() > MAX_LENGTH ? PlainText.start(line, MAX_LENGTH) : line));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
