package waggle.game.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import waggle.game.menu.ScreenNavigator;
import waggle.game.player.library.PlayableLevel;
import waggle.game.player.library.PlayablePack;
import waggle.game.player.profile.PlayerProfile;
import waggle.game.system.FxThread;
import waggle.game.system.OpenFileEvents;
import waggle.game.system.job.BackgroundJobs;
import waggle.game.system.job.JobFailure;
import waggle.game.ui.fxgl.FxglEngine;
import waggle.levels.format.ReplayFiles;
import waggle.levels.io.FileErrors;
import waggle.levels.io.WaggleHome;
import waggle.levels.model.Replay;
import waggle.tooling.engine.Watch;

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
            handleUncaughtExceptions(engine, navigator, notifier);
            services.startGamepads();
            OpenFileEvents.openWith(navigator.fileOpener()::open);
            target.replayWarning().ifPresent(warning -> notifier.accept("Note: " + warning + "."));
            PlayablePack pack = target.pack();
            if (pack != null && pack.isSourceFolder()) {
                watch(pack.pack().location(), notifier, navigator, stage);
            }
        });
    }

    CompletableFuture<?> closed() {
        return closed;
    }

    void finishSaving() {
        Optional.ofNullable(profile).ifPresent(PlayerProfile::flush);
    }

    private void handleUncaughtExceptions(FxglEngine engine, ScreenNavigator navigator, Consumer<String> notifier) {
        var game = new GameFailureHandler.RecoverableGame() {
            @Override
            public boolean isLevelUsable() {
                return navigator.currentLevel().isPresent() && engine.takesInput();
            }

            @Override
            public void resetToMainMenu() {
                try {
                    navigator.closeLevel();
                } catch (RuntimeException | Error halfClosed) {
                    JobFailure.logged(halfClosed);
                }
                engine.clearScene();
                navigator.showMainMenu();
            }
        };
        var handler = new GameFailureHandler(
                game, notifier, failure -> closed.completeExceptionally(failure.cause()), System::nanoTime);
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, thrown) -> handler.backgroundThreadFailed(JobFailure.logged(thrown)));
        Thread.currentThread().setUncaughtExceptionHandler((thread, thrown) -> {
            JobFailure failure = JobFailure.logged(thrown);
            // This is deferred, because the scene must not change in the middle of the frame or the layout pass that
            // failed.
            Platform.runLater(() -> handler.uiThreadFailed(failure));
        });
    }

    /**
     * Watches a pack folder. The watch is never closed, so it ends only if its thread fails. It is then restarted when
     * the window next gets the focus.
     */
    private static void watch(Path folder, Consumer<String> notifier, ScreenNavigator navigator, Stage stage) {
        Consumer<String> stopped = message -> {
            notifier.accept(message);
            stage.focusedProperty().addListener(new ChangeListener<>() {
                @Override
                public void changed(ObservableValue<? extends Boolean> focus, Boolean was, Boolean focused) {
                    if (focused) {
                        focus.removeListener(this);
                        watch(folder, notifier, navigator, stage);
                    }
                }
            });
        };
        String what = "Saved changes are not reloaded until you switch to another window and back.";
        BackgroundJobs.onNewThreads("waggle-reload", Platform::runLater)
                .submit(
                        () -> {
                            try (Watch watch = PackHotReload.start(folder, notifier, navigator)) {
                                watch.await();
                                return what;
                            }
                        },
                        stopped,
                        failure -> stopped.accept(failure.message(what)));
    }

    private void recordFlight(Consumer<String> notifier, PlayableLevel playableLevel, Replay flight) {
        try {
            if (recordFile != null) {
                playableLevel.saveReplay(flight, recordFile, ReplayFiles.OWNERSHIP);
            }
        } catch (IOException e) {
            String problem = recordFile + " cannot be written: " + FileErrors.cause(e);
            notifier.accept(problem);
            ErrorOutput.println("waggle: " + problem);
        }
    }
}
