package waggle.game.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import javafx.stage.Stage;
import waggle.game.menu.ScreenNavigator;
import waggle.game.player.library.Campaign;
import waggle.game.player.library.LevelLibrary;
import waggle.game.system.FxThread;
import waggle.game.ui.fxgl.FxglEngine;
import waggle.tooling.cli.Main;
import waggle.tooling.pack.store.PackStore;

/** Starts the game with no display, so that the launcher can put the loaded classes in a class-data sharing archive. */
public final class GameCdsTrainingRun {
    private GameCdsTrainingRun() {}

    /** Needs an empty folder to work in, and leaves JavaFX running. */
    public static void run(Path folder) throws IOException {
        var discarded = new PrintWriter(Writer.nullWriter());
        if (Main.run(
                        discarded,
                        discarded,
                        "play",
                        "--screenshot",
                        folder.resolve("shot.png").toString())
                != 0) {
            throw new IllegalStateException("the game did not start");
        }
        ScreenNavigator.preloadImages();
        var library = new LevelLibrary(Campaign.open(), PackStore.ofUser());
        FxThread.runAndWait(() -> showMenu(library, folder));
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
