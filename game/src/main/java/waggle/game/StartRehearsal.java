package waggle.game;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import waggle.game.engine.Engine;
import waggle.game.library.Campaign;
import waggle.game.library.Library;
import waggle.game.screens.Game;
import waggle.game.session.Services;
import waggle.levels.pack.PackStore;
import waggle.tooling.cli.Main;

/**
 * Starts the game with no display, in an empty folder that it is given. The launcher has the JVM archive the classes
 * that this loads, so that the game opens sooner.
 */
public final class StartRehearsal {
    private StartRehearsal() {}

    public static void main(String[] args) throws IOException {
        var nowhere = new PrintWriter(Writer.nullWriter());
        int status = Main.run(
                nowhere,
                nowhere,
                "play",
                "--screenshot",
                Path.of(args[0], "shot.png").toString());
        if (status == 0) {
            Game.paintAhead();
            var library = new Library(Campaign.open(), PackStore.ofUser());
            CompletableFuture.runAsync(() -> showMenu(library, Path.of(args[0])), Platform::runLater)
                    .handle((shown, failure) -> true)
                    .join();
        }
        System.exit(status);
    }

    private static void showMenu(Library library, Path home) {
        var stage = new Stage();
        var services = new Services(Engine.start().join(), home);
        services.sounds().close();
        var game = new Game(services, library, (playable, flight) -> {}, stage::close);
        new GameWindow(stage).hold(services, game);
        game.welcome();
        stage.getScene().snapshot(null);
        stage.close();
    }
}
