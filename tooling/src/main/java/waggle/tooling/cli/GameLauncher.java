package waggle.tooling.cli;

/** Starts the game. It is loaded as a service, so that the other commands load no JavaFX classes. */
public interface GameLauncher {
    /** Returns the exit status, once the window has closed or the screenshot is written. */
    int play(PlayRequest request);

    /** Shows an error in a window, for a user who has no terminal, and returns once it is closed. */
    void showError(String text);
}
