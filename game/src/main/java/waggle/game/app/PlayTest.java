package waggle.game.app;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import waggle.game.menu.level.ExitAction;
import waggle.game.menu.level.LevelController;
import waggle.game.menu.level.LevelNavigation;
import waggle.game.player.library.PlayableLevel;
import waggle.game.system.FxThread;
import waggle.game.ui.UiTheme;
import waggle.game.ui.fxgl.FxglEngine;
import waggle.levels.io.WaggleHome;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

/**
 * Plays a level in the real game, inside another program's window. It uses the player's settings, and saves no
 * progress. Call everything on the JavaFX thread; one test runs at a time.
 */
public final class PlayTest {
    private static @Nullable CompletableFuture<GameServices> sharedServices;
    private static @Nullable PlayTest running;

    private final StackPane view = new StackPane();
    private @Nullable GameServices services;
    private @Nullable LevelController controller;
    private final Consumer<Replay> onFlight;
    private boolean stopped;

    private PlayTest(Consumer<Replay> onFlight) {
        this.onFlight = onFlight;
        view.setBackground(UiTheme.flatBackground(UiTheme.DARK_BROWN, 0));
        view.setMinSize(0, 0);
    }

    private static CompletableFuture<GameServices> services() {
        if (sharedServices == null || sharedServices.isCompletedExceptionally()) {
            sharedServices = FxglEngine.start().thenApply(engine -> new GameServices(engine, WaggleHome.path()));
        }
        return sharedServices;
    }

    /**
     * Opens a level, ready to aim, as soon as {@link #view} is in a window.
     *
     * @param file the file that the level's asset paths are relative to; null for a level that has no file yet
     * @param onFlight receives each flight as it ends, including a flight that {@link #stop} cuts short
     * @param onExit is called when the player wants to leave, and should call {@link #stop}
     */
    public static PlayTest start(Level level, @Nullable Path file, Consumer<Replay> onFlight, Runnable onExit) {
        if (running != null) {
            running.stop();
        }
        var test = new PlayTest(onFlight);
        running = test;
        var navigation = new LevelNavigation(new ExitAction("Editor", onExit), Optional::empty, onFlight, null, true);
        // This is deferred until the caller has put the view in its window, so the board is painted once, at the right
        // size.
        FxThread.whenDone(
                services(), services -> test.open(services, new PlayableLevel(level, file, null, null), navigation));
        return test;
    }

    private void open(GameServices readyServices, PlayableLevel playableLevel, LevelNavigation navigation) {
        if (!stopped) {
            services = readyServices;
            readyServices.view().showIn(view);
            controller = readyServices.openLevel(playableLevel, navigation);
            controller.restart();
            readyServices.startGamepads();
        }
    }

    /** The game's view, which fills its parent and takes the focus. */
    public Region view() {
        return view;
    }

    /** Whether the level is open and takes input. */
    public boolean isPlaying() {
        return controller != null;
    }

    /** Ends the test. The game then receives no keys, makes no sound and uses no processor time. */
    public void stop() {
        stopped = true;
        if (controller != null && services != null) {
            LevelController closing = controller;
            controller = null;
            try {
                closing.attempt().unfinishedReplay().ifPresent(onFlight);
            } finally {
                closing.close();
            }
            services.audio().stop();
            services.profile().flush();
            view.getChildren().clear();
            services = null;
        } else if (services != null) {
            // The level failed to open.
            services.engine().clearScene();
            services.audio().stop();
            services = null;
        }
    }
}
