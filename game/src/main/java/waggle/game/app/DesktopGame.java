package waggle.game.app;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javafx.application.Platform;
import waggle.game.menu.ScreenNavigator;
import waggle.game.player.library.Campaign;
import waggle.game.player.library.LevelLibrary;
import waggle.game.player.library.LoadException;
import waggle.game.system.ErrorWindow;
import waggle.game.system.FxThread;
import waggle.game.system.JavaFx;
import waggle.game.system.NoWindowException;
import waggle.game.system.job.ErrorLog;
import waggle.game.system.job.JobFailure;
import waggle.game.ui.GameJobs;
import waggle.game.ui.fxgl.FxglEngine;
import waggle.levels.io.FileErrors;
import waggle.levels.io.WaggleHome;
import waggle.tooling.cli.GameLauncher;
import waggle.tooling.cli.Main;
import waggle.tooling.cli.PlayRequest;
import waggle.tooling.cli.ReplayArgument;
import waggle.tooling.pack.store.PackStore;

/** Runs the {@code play} command. */
public final class DesktopGame implements GameLauncher {
    private final CompletableFuture<Boolean> crashed = new CompletableFuture<>();

    @Override
    public int play(PlayRequest request) {
        // Until the first screen is shown, a crash on any thread ends this thread's wait, and so the process.
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> crashed.completeExceptionally(failure));
        try {
            JavaFx.checkPlatform();
            Path screenshot = request.screenshot();
            if (screenshot != null) {
                takeScreenshot(request, screenshot);
            } else {
                playAndLog(request);
            }
            return 0;
        } catch (LoadException e) {
            e.problems().forEach(problem -> ErrorOutput.println(problem.toString()));
        } catch (NoWindowException e) {
            ErrorOutput.println("waggle: " + e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Main.EXIT_FAILURE;
    }

    @Override
    public void showError(String text) {
        try {
            ErrorWindow.show(text);
        } catch (IOException e) {
            ErrorOutput.println("waggle: the error cannot be shown in a window: " + FileErrors.cause(e));
        }
    }

    private static LaunchTarget loadTarget(PlayRequest request) throws IOException, LoadException {
        LaunchTarget target = LaunchTarget.of(request, new LevelLibrary(Campaign.open(), PackStore.ofUser()));
        ReplayArgument flight = request.replay();
        if (flight != null) {
            target.replayWarning().ifPresent(warning -> ErrorOutput.println(flight.name() + ": warning: " + warning));
        }
        return target;
    }

    private void takeScreenshot(PlayRequest request, Path file) throws IOException, LoadException {
        LaunchTarget target = loadTarget(request);
        JavaFx.startHeadless();
        var image = new CompletableFuture<BufferedImage>();
        Platform.runLater(() -> FxThread.whenDone(FxglEngine.start(), engine -> {
            GameServices services =
                    GameServices.silent(engine, problem -> ErrorOutput.println("waggle: warning: " + problem));
            // A failed background job would leave a part of the picture missing, so it fails the screenshot.
            GameJobs.setFailureListener((what, failure) -> crashed.completeExceptionally(failure.cause()));
            Screenshot.take(
                    services.view(),
                    services.sceneFactory(),
                    Objects.requireNonNull(target.level()),
                    target.replay(),
                    request.at(),
                    image);
        }));
        await(image);
        ScreenshotFile.write(image.join(), file);
    }

    private void playAndLog(PlayRequest request) throws IOException, LoadException, NoWindowException {
        ErrorLog.start(WaggleHome.path(), "game");
        try {
            playInWindow(request);
        } catch (RuntimeException | Error crash) {
            ErrorOutput.println("waggle: " + JobFailure.logged(crash).message("The game cannot go on."));
            throw crash;
        }
    }

    /** JavaFX and FXGL start on one thread while another reads the files and paints the first images. */
    private void playInWindow(PlayRequest request) throws IOException, LoadException, NoWindowException {
        JavaFx.PendingStart toolkit =
                JavaFx.startInBackground(() -> FxThread.whenDone(FxglEngine.start(), engine -> {}));
        LaunchTarget target = loadTarget(request);
        if (target.level() == null) {
            ScreenNavigator.preloadImages();
        }
        toolkit.await();
        var run = new GameApplicationRun(target, request.record());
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
            // The cause is rethrown unwrapped, so that running out of memory is reported as such.
            if (cause instanceof Error error) {
                throw error;
            }
            throw cause instanceof RuntimeException failure ? failure : wrapped;
        }
    }
}
