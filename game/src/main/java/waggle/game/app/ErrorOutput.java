package waggle.game.app;

import waggle.levels.format.PlainText;

/** Writes the game's errors and warnings to standard error. */
final class ErrorOutput {
    private ErrorOutput() {}

    /** Prints a line with no control codes in it. */
    static void println(String line) {
        System.err.println(PlainText.of(line));
    }
}
