package waggle.game;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import waggle.game.boot.FxThread;
import waggle.game.boot.JavaFx;
import waggle.game.boot.NoWindowException;
import waggle.game.engine.Engine;
import waggle.game.library.Campaign;
import waggle.game.library.Library;
import waggle.game.library.Playable;
import waggle.game.library.Refusal;
import waggle.game.saved.Profile;
import waggle.game.screens.Game;
import waggle.game.session.Services;
import waggle.levels.json.PlainText;
import waggle.levels.model.Replay;
import waggle.levels.pack.PackStore;
import waggle.levels.storage.AtomicFile;
import waggle.levels.storage.FileErrors;
import waggle.levels.storage.WaggleHome;
import waggle.tooling.cli.GameLauncher;
import waggle.tooling.cli.Main;
import waggle.tooling.cli.PlayRequest;

/** Runs the {@code play} command. */
public final class Launcher implements GameLauncher {
    @Override
    public int play(PlayRequest request) {
        try {
            var library = new Library(Campaign.open(), PackStore.ofUser());
            Opening opening = Opening.of(request, library);
            opening.doubt().ifPresent(doubt -> say(request.replay() + ": warning: " + doubt));
            Path screenshot = request.screenshot();
            if (screenshot != null) {
                photograph(opening, request.at(), screenshot);
            } else {
                playInWindow(opening, library, request.record());
            }
            return 0;
        } catch (Refusal e) {
            e.problems().forEach(problem -> say(problem.toString()));
        } catch (NoWindowException e) {
            say("waggle: " + e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Main.FAULT;
    }

    private static void photograph(Opening opening, @Nullable Double at, Path file) throws IOException {
        JavaFx.startHeadless();
        BufferedImage picture = onFxThread(done -> FxThread.when(Engine.start(), engine -> {
            Services services = Services.silent(engine, problem -> say("waggle: warning: " + problem));
            Screenshot.take(services, Objects.requireNonNull(opening.playable()), opening.replay(), at, done);
        }));
        // Otherwise the writer makes a temporary file.
        ImageIO.setUseCache(false);
        AtomicFile.write(file, out -> ImageIO.write(picture, "png", out));
    }

    private static void playInWindow(Opening opening, Library library, @Nullable Path record) throws NoWindowException {
        JavaFx.start();
        Profile profile = onFxThread(closed -> {
            CompletableFuture<Engine> started = Engine.start();
            var stage = new Stage();
            var window = new GameWindow(stage);
            FxThread.when(started, engine -> {
                var services = new Services(engine, WaggleHome.path());
                Runnable quit = () -> closed.complete(services.profile());
                var game = new Game(
                        services, library, (playable, flight) -> record(services, playable, flight, record), quit);
                stage.setOnCloseRequest(event -> {
                    event.consume();
                    quit.run();
                });
                window.hold(services, game);
                opening.show(game);
                opening.doubt().ifPresent(doubt -> services.notice("Note: " + doubt + "."));
                if (opening.world() != null && opening.world().isDraft()) {
                    watch(opening.world().pack().location(), services, game);
                }
            });
            stage.setOnCloseRequest(event -> closed.complete(new Profile(null, problem -> {})));
        });
        profile.flush();
    }

    private static void watch(Path folder, Services services, Game game) {
        try {
            FolderWatch.start(folder, services, game);
        } catch (IOException e) {
            services.notice("Saved changes will not be reloaded: " + FileErrors.cause(e) + ".");
        }
    }

    private static void record(Services services, Playable playable, Replay flight, @Nullable Path file) {
        try {
            if (file != null) {
                playable.save(flight, file);
            }
        } catch (IOException e) {
            String problem = file + " cannot be written: " + FileErrors.cause(e);
            services.notice(problem);
            say("waggle: " + problem);
        }
    }

    /** Starts work on the JavaFX thread and waits for its result. A crash on any thread ends the wait, and the game. */
    private static <T> T onFxThread(Consumer<CompletableFuture<T>> work) {
        var result = new CompletableFuture<T>();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> result.completeExceptionally(failure));
        Platform.runLater(() -> work.accept(result));
        return result.join();
    }

    private static void say(String line) {
        byte[] bytes = (PlainText.of(line) + System.lineSeparator()).getBytes(StandardCharsets.UTF_8);
        System.err.write(bytes, 0, bytes.length);
    }
}
