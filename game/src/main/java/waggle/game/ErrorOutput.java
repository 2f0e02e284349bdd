package waggle.game;

import java.nio.charset.StandardCharsets;
import waggle.levels.format.PlainText;

/** Writes the game's errors and warnings to standard error. */
final class ErrorOutput {
    private ErrorOutput() {}

    /** Prints a line in UTF-8, as the other commands do, with no control codes in it. */
    static void println(String line) {
        byte[] bytes = (PlainText.of(line) + System.lineSeparator()).getBytes(StandardCharsets.UTF_8);
        System.err.write(bytes, 0, bytes.length);
    }
}
