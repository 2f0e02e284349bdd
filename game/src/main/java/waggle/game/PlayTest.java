package waggle.game;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import waggle.game.boot.FxThread;
import waggle.game.engine.Engine;
import waggle.game.library.Playable;
import waggle.game.screens.Round;
import waggle.game.screens.Way;
import waggle.game.session.Services;
import waggle.game.ui.Look;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.storage.WaggleHome;

/**
 * Plays a level in the real game, inside another program's window. It uses the player's settings, and saves no
 * progress. Call everything on the JavaFX thread; one test runs at a time.
 */
public final class PlayTest {
    private static @Nullable CompletableFuture<Services> shared;
    private static @Nullable PlayTest running;

    private final StackPane view = new StackPane();
    private @Nullable Services services;
    private @Nullable Round round;
    private boolean stopped;

    private PlayTest() {
        view.setBackground(Look.patch(Look.BARK, 0));
        view.setMinSize(0, 0);
    }

    /** Starts the engine ahead of time, so that the first test opens sooner. */
    public static CompletableFuture<?> warmUp() {
        return services();
    }

    private static CompletableFuture<Services> services() {
        if (shared == null) {
            shared = Engine.start().thenApply(engine -> new Services(engine, WaggleHome.path()));
        }
        return shared;
    }

    /**
     * Opens a level, ready to aim, as soon as {@link #view} is in a window.
     *
     * @param file what the level's assets are relative to; null for a level that has no file yet
     * @param onFlight hears each flight as it ends
     * @param onExit hears that the player wants to leave, and should call {@link #stop}
     */
    public static PlayTest start(Level level, @Nullable Path file, Consumer<Replay> onFlight, Runnable onExit) {
        if (running != null) {
            running.stop();
        }
        var test = new PlayTest();
        running = test;
        var ways = new Round.Ways(new Way("Editor", onExit), Optional::empty, onFlight, true);
        // Later, so that the caller has put the view in its window and the board is painted once, at the right size.
        FxThread.when(services(), services -> test.open(services, new Playable(level, file, null, null), ways));
        return test;
    }

    private void open(Services ready, Playable playable, Round.Ways ways) {
        if (!stopped) {
            services = ready;
            ready.showIn(view);
            round = new Round(ready, playable, ways);
            round.restartAsked();
        }
    }

    /** The game, which fills whatever room it is given and takes the focus. */
    public Region view() {
        return view;
    }

    /** Whether the level is open and takes input. */
    public boolean isPlaying() {
        return round != null;
    }

    /** Ends the test. The game then hears no keys, makes no sound and uses no processor time. */
    public void stop() {
        stopped = true;
        if (round != null && services != null) {
            round.close();
            round = null;
            services.sounds().stop();
            services.profile().flush();
            view.getChildren().clear();
        }
    }
}
