package waggle.game.ui;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import waggle.game.system.job.BackgroundJobs;
import waggle.game.system.job.JobFailure;

/** The background jobs that all of the game's screens share. They are static, because a JVM has one game. */
public final class GameJobs {
    /** Paints images and reads files, so that no frame waits for them. */
    public static final BackgroundJobs GENERAL = BackgroundJobs.onThreads(2, "waggle-painter", Platform::runLater);

    /** Runs jobs that a frame may wait for. They never queue behind the general jobs, which can take seconds. */
    public static final BackgroundJobs AWAITED = BackgroundJobs.onThreads(2, "waggle-awaited", Platform::runLater);

    private static final Duration IDLE_CHECK_INTERVAL = Duration.millis(500);

    private static volatile BiConsumer<String, JobFailure> failureListener =
            (what, failure) -> System.err.println("waggle: " + failure.message(what));

    private GameJobs() {}

    /** Sets how {@link #tellPlayer} reaches the player. */
    public static void setFailureListener(BiConsumer<String, JobFailure> listener) {
        failureListener = listener;
    }

    /** A failure handler that shows the sentence {@code what}, and the reason. */
    public static Consumer<JobFailure> tellPlayer(String what) {
        return failure -> failureListener.accept(what, failure);
    }

    /** Runs an action on the JavaFX thread once a screen that was just built has been drawn with its images. */
    public static void whenPainted(Runnable action) {
        var wait = new PauseTransition(IDLE_CHECK_INTERVAL);
        wait.setOnFinished(event -> {
            if (GENERAL.isIdle()) {
                action.run();
            } else {
                whenPainted(action);
            }
        });
        wait.play();
    }
}
