package waggle.game;

import java.nio.file.Path;
import waggle.tooling.cli.Main;

/**
 * Starts the game with no display, in an empty folder that it is given. The launcher has the JVM archive the classes
 * that this loads, so that the game and the editor open sooner.
 */
public final class StartRehearsal {
    private StartRehearsal() {}

    public static void main(String[] args) {
        Main.main(new String[] {
            "play", "--screenshot", Path.of(args[0], "shot.png").toString()
        });
    }
}
