package waggle.game;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javafx.application.Platform;
import javax.imageio.ImageIO;
import waggle.game.boot.FxThread;
import waggle.game.boot.JavaFx;
import waggle.game.boot.NoWindowException;
import waggle.game.engine.Engine;
import waggle.game.library.Campaign;
import waggle.game.library.Library;
import waggle.game.library.Refusal;
import waggle.game.screens.Game;
import waggle.game.session.Services;
import waggle.levels.pack.PackStore;
import waggle.levels.storage.AtomicFile;
import waggle.tooling.cli.GameLauncher;
import waggle.tooling.cli.Main;
import waggle.tooling.cli.PlayRequest;

/** Runs the {@code play} command. */
public final class Launcher implements GameLauncher {
    private final CompletableFuture<Boolean> crashed = new CompletableFuture<>();

    @Override
    public int play(PlayRequest request) {
        // A crash on any thread ends the wait on this one, and so the process.
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> crashed.completeExceptionally(failure));
        try {
            Path screenshot = request.screenshot();
            if (screenshot != null) {
                photograph(request, screenshot);
            } else {
                playInWindow(request);
            }
            return 0;
        } catch (Refusal e) {
            e.problems().forEach(problem -> Console.say(problem.toString()));
        } catch (NoWindowException e) {
            Console.say("waggle: " + e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Main.FAULT;
    }

    private static Opening read(PlayRequest request) throws IOException, Refusal {
        Opening opening = Opening.of(request, new Library(Campaign.open(), PackStore.ofUser()));
        opening.doubt().ifPresent(doubt -> Console.say(request.replay() + ": warning: " + doubt));
        return opening;
    }

    private void photograph(PlayRequest request, Path file) throws IOException, Refusal {
        Opening opening = read(request);
        JavaFx.startHeadless();
        var picture = new CompletableFuture<BufferedImage>();
        Platform.runLater(() -> FxThread.when(Engine.start(), engine -> {
            Services services = Services.silent(engine, problem -> Console.say("waggle: warning: " + problem));
            Screenshot.take(
                    services, Objects.requireNonNull(opening.playable()), opening.replay(), request.at(), picture);
        }));
        await(picture);
        // Otherwise the writer makes a temporary file.
        ImageIO.setUseCache(false);
        AtomicFile.write(file, out -> ImageIO.write(picture.join(), "png", out));
    }

    /** JavaFX and FXGL start on one processor while the files are read and the first pictures painted on another. */
    private void playInWindow(PlayRequest request) throws IOException, Refusal, NoWindowException {
        JavaFx.Starting toolkit = JavaFx.startInBackground(() -> FxThread.when(Engine.start(), engine -> {}));
        Opening opening = read(request);
        if (opening.playable() == null) {
            Game.paintAhead();
        }
        toolkit.await();
        var run = new WindowedRun(opening, request.record());
        Platform.runLater(run::start);
        try {
            await(run.closed());
        } finally {
            run.finishSaving();
        }
    }

    private void await(CompletableFuture<?> work) {
        try {
            CompletableFuture.anyOf(work, crashed).join();
        } catch (CompletionException wrapped) {
            Throwable cause = wrapped;
            while (cause instanceof CompletionException && cause.getCause() != null) {
                cause = cause.getCause();
            }
            // Thrown as it was, so that running out of memory is reported as that.
            if (cause instanceof Error error) {
                throw error;
            }
            throw cause instanceof RuntimeException failure ? failure : wrapped;
        }
    }
}
