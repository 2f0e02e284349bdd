package waggle.editor.canvas;

import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Runs a callback once no event has arrived for a short delay. */
final class Debouncer {
    private static final Duration DELAY = Duration.millis(140);

    private final PauseTransition timer = new PauseTransition(DELAY);

    Debouncer(Runnable onIdle) {
        timer.setOnFinished(event -> onIdle.run());
    }

    void restart() {
        timer.playFromStart();
    }

    boolean isPending() {
        return timer.getStatus() == Animation.Status.RUNNING;
    }
}
