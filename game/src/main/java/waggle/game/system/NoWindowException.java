package waggle.game.system;

/** This machine cannot open a window. The message is one line for the user, and says what to do about it. */
public final class NoWindowException extends Exception {
    private static final long serialVersionUID = 1L;

    NoWindowException(String message) {
        super(message);
    }
}
