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
import waggle.levels.io.FileErrors;
import waggle.levels.io.WaggleHome;
import waggle.levels.model.Replay;

/** One run of the game in its window, from the opening until the player quits. */
final class GameApplicationRun {
    private final LaunchTarget target;
    private final @Nullable Path record;
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private volatile @Nullable PlayerProfile profile;

    /** Each of the player's flights is written to {@code record}, if there is one. */
    GameApplicationRun(LaunchTarget target, @Nullable Path record) {
        this.target = target;
        this.record = record;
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
                    window, target.library(), (playable, flight) -> record(notifier, playable, flight), stage::close);
            target.show(navigator);
            target.replayWarning().ifPresent(doubt -> notifier.accept("Note: " + doubt + "."));
            PlayablePack world = target.pack();
            if (world != null && world.isSourceFolder()) {
                watch(world.pack().location(), notifier, navigator);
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

    private void record(Consumer<String> notifier, PlayableLevel playable, Replay flight) {
        try {
            if (record != null) {
                playable.saveReplay(flight, record);
            }
        } catch (IOException e) {
            String problem = record + " cannot be written: " + FileErrors.cause(e);
            notifier.accept(problem);
            ErrorOutput.println("waggle: " + problem);
        }
    }
}
