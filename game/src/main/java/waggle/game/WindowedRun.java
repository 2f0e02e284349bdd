package waggle.game;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import waggle.game.boot.FxThread;
import waggle.game.engine.Engine;
import waggle.game.library.Playable;
import waggle.game.library.World;
import waggle.game.saved.Profile;
import waggle.game.screens.Game;
import waggle.game.session.Services;
import waggle.levels.model.Replay;
import waggle.levels.storage.FileErrors;
import waggle.levels.storage.WaggleHome;

/** One run of the game in its window, from the opening until the player quits. */
final class WindowedRun {
    private final Opening opening;
    private final @Nullable Path record;
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private volatile @Nullable Profile profile;

    /** Each of the player's flights is written to {@code record}, if there is one. */
    WindowedRun(Opening opening, @Nullable Path record) {
        this.opening = opening;
        this.record = record;
    }

    /** Call on the JavaFX thread. */
    void start() {
        var stage = new Stage();
        stage.setOnHidden(event -> closed.complete(true));
        var window = new GameWindow(stage);
        FxThread.when(Engine.start(), engine -> {
            var services = new Services(engine, WaggleHome.path());
            profile = services.profile();
            var game = new Game(
                    services,
                    opening.library(),
                    (playable, flight) -> record(services, playable, flight),
                    stage::close);
            stage.setOnHiding(event -> engine.rest());
            window.hold(services, game);
            opening.show(game);
            opening.doubt().ifPresent(doubt -> services.notice("Note: " + doubt + "."));
            World world = opening.world();
            if (world != null && world.isDraft()) {
                watch(world.pack().location(), services, game);
            }
        });
    }

    CompletableFuture<?> closed() {
        return closed;
    }

    void finishSaving() {
        Optional.ofNullable(profile).ifPresent(Profile::flush);
    }

    private static void watch(Path folder, Services services, Game game) {
        try {
            FolderWatch.start(folder, services, game);
        } catch (IOException e) {
            services.notice("Saved changes will not be reloaded: " + FileErrors.cause(e) + ".");
        }
    }

    private void record(Services services, Playable playable, Replay flight) {
        try {
            if (record != null) {
                playable.save(flight, record);
            }
        } catch (IOException e) {
            String problem = record + " cannot be written: " + FileErrors.cause(e);
            services.notice(problem);
            Console.say("waggle: " + problem);
        }
    }
}
