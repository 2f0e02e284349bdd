package waggle.game;

import java.nio.charset.StandardCharsets;
import waggle.levels.format.PlainText;

/** Standard error, for the few lines that the game has for the terminal. */
final class ErrorOutput {
    private ErrorOutput() {}

    /** Prints a line in UTF-8, as the other commands do, with no control codes in it. */
    static void println(String line) {
        byte[] bytes = (PlainText.of(line) + System.lineSeparator()).getBytes(StandardCharsets.UTF_8);
        System.err.write(bytes, 0, bytes.length);
    }
}
