package waggle.game.system;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.application.Platform;

/** Hands work to the JavaFX thread. */
public final class FxThread {
    private FxThread() {}

    /** Runs an action on the JavaFX thread and waits for it. A failure is thrown to the caller. */
    public static void runAndWait(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    /**
     * Passes a result to an action once it is ready. A failure is thrown on the JavaFX thread, where it cannot go
     * unnoticed.
     */
    public static <T> void whenDone(CompletableFuture<T> result, Consumer<T> action) {
        var unused = result.whenComplete((value, failure) -> Platform.runLater(() -> action.accept(result.join())));
    }
}
