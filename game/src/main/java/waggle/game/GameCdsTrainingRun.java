package waggle.game;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import waggle.game.fxgl.FxglEngine;
import waggle.game.library.Campaign;
import waggle.game.library.LevelLibrary;
import waggle.game.screen.ScreenNavigator;
import waggle.levels.pack.PackStore;
import waggle.tooling.cli.Main;

/**
 * Starts the game with no display, in an empty folder that it is given. The launcher has the JVM archive the classes
 * that this loads, so that the game opens sooner.
 */
public final class GameCdsTrainingRun {
    private GameCdsTrainingRun() {}

    public static void main(String[] args) throws IOException {
        var discarded = new PrintWriter(Writer.nullWriter());
        int status = Main.run(
                discarded,
                discarded,
                "play",
                "--screenshot",
                Path.of(args[0], "shot.png").toString());
        if (status == 0) {
            ScreenNavigator.preloadImages();
            var library = new LevelLibrary(Campaign.open(), PackStore.ofUser());
            CompletableFuture.runAsync(() -> showMenu(library, Path.of(args[0])), Platform::runLater)
                    .handle((shown, failure) -> true)
                    .join();
        }
        System.exit(status);
    }

    private static void showMenu(LevelLibrary library, Path home) {
        var stage = new Stage();
        var services = new GameServices(FxglEngine.start().join(), home);
        services.audio().close();
        services.showIn(new GameWindow(stage), library, (playableLevel, flight) -> {}, stage::close)
                .showMainMenu();
        stage.getScene().snapshot(null);
        stage.close();
    }
}
