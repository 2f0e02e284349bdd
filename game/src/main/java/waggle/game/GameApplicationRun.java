package waggle.game;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import waggle.game.fxgl.FxglEngine;
import waggle.game.library.PlayableLevel;
import waggle.game.library.PlayablePack;
import waggle.game.profile.PlayerProfile;
import waggle.game.screen.ScreenNavigator;
import waggle.game.startup.FxThread;
import waggle.game.startup.OpenFileEvents;
import waggle.game.ui.GameJobs;
import waggle.levels.io.FileErrors;
import waggle.levels.io.WaggleHome;
import waggle.levels.model.Replay;

/** One run of the game in its window, from its start until the player quits. */
final class GameApplicationRun {
    private final LaunchTarget target;
    private final @Nullable Path recordFile;
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private volatile @Nullable PlayerProfile profile;

    /** Each of the player's flights is written to {@code recordFile}, if there is one. */
    GameApplicationRun(LaunchTarget target, @Nullable Path recordFile) {
        this.target = target;
        this.recordFile = recordFile;
    }

    /** Call on the JavaFX thread. */
    void start() {
        var stage = new Stage();
        stage.setOnHidden(event -> closed.complete(true));
        var window = new GameWindow(stage);
        FxThread.whenDone(FxglEngine.start(), engine -> {
            var services = new GameServices(engine, WaggleHome.path());
            profile = services.profile();
            Consumer<String> notifier = services.notifier();
            stage.setOnHiding(event -> engine.stopLoop());
            ScreenNavigator navigator = services.showIn(
                    window,
                    target.library(),
                    (playableLevel, flight) -> recordFlight(notifier, playableLevel, flight),
                    stage::close);
            target.show(navigator);
            // Loading SDL takes processor time, which the first screen needs more.
            GameJobs.whenPainted(() -> engine.gamepad().start(WaggleHome.path()));
            OpenFileEvents.openWith(navigator.fileOpener()::open);
            target.replayWarning().ifPresent(warning -> notifier.accept("Note: " + warning + "."));
            PlayablePack pack = target.pack();
            if (pack != null && pack.isSourceFolder()) {
                watch(pack.pack().location(), notifier, navigator);
            }
        });
    }

    CompletableFuture<?> closed() {
        return closed;
    }

    void finishSaving() {
        Optional.ofNullable(profile).ifPresent(PlayerProfile::flush);
    }

    private static void watch(Path folder, Consumer<String> notifier, ScreenNavigator navigator) {
        try {
            PackHotReload.start(folder, notifier, navigator);
        } catch (IOException e) {
            notifier.accept("Saved changes will not be reloaded: " + FileErrors.cause(e) + ".");
        }
    }

    private void recordFlight(Consumer<String> notifier, PlayableLevel playableLevel, Replay flight) {
        try {
            if (recordFile != null) {
                playableLevel.saveReplay(flight, recordFile);
            }
        } catch (IOException e) {
            String problem = recordFile + " cannot be written: " + FileErrors.cause(e);
            notifier.accept(problem);
            ErrorOutput.println("waggle: " + problem);
        }
    }
}
