package waggle.tooling.cli;

/** The game, found as a service so that the other commands load nothing of JavaFX. */
public interface GameLauncher {
    /** Returns the exit status, once the window has closed or the screenshot is written. */
    int play(PlayRequest request);

    /** Shows an error in a window, for a user who has no terminal, and returns once it is closed. */
    void showError(String text);
}
