package waggle.game.app;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import waggle.game.system.job.JobFailure;

/** Decides how the game goes on after an exception that nothing caught. */
final class GameFailureHandler {
    /** Failures on the JavaFX thread that are closer together than this count as one failure that keeps repeating. */
    private static final long REPEAT_NANOS = TimeUnit.SECONDS.toNanos(1);

    static final int REPEATS_TO_LEAVE_LEVEL = 5;
    static final int REPEATS_TO_STOP = 100;

    /** The operations on the game's screens that the handler needs. */
    interface RecoverableGame {
        /** Whether a level is open, and either runs or shows a menu. */
        boolean isLevelUsable();

        /** Leaves whatever is on screen, however broken, for the main menu. */
        void resetToMainMenu();
    }

    private final RecoverableGame game;
    private final Consumer<String> notifier;
    private final Consumer<JobFailure> stop;
    private final LongSupplier nanoTime;
    private long lastFailure;
    private int repeats;

    GameFailureHandler(
            RecoverableGame game, Consumer<String> notifier, Consumer<JobFailure> stop, LongSupplier nanoTime) {
        this.game = game;
        this.notifier = notifier;
        this.stop = stop;
        this.nanoTime = nanoTime;
    }

    /** Tells the player, and leaves the screen and the flight as they are. Any thread may call it. */
    void backgroundThreadFailed(JobFailure failure) {
        notifier.accept(failure.message("Something failed in the background."));
    }

    /** Call it on the JavaFX thread. */
    void uiThreadFailed(JobFailure failure) {
        long now = nanoTime.getAsLong();
        repeats = now - lastFailure < REPEAT_NANOS ? repeats + 1 : 1;
        lastFailure = now;
        if (repeats >= REPEATS_TO_STOP) {
            stop.accept(failure);
            return;
        }
        try {
            if (repeats >= REPEATS_TO_LEAVE_LEVEL || !game.isLevelUsable()) {
                game.resetToMainMenu();
            }
            notifier.accept(failure.message("Something went wrong."));
        } catch (RuntimeException | Error noMenu) {
            stop.accept(JobFailure.logged(noMenu));
        }
    }
}
