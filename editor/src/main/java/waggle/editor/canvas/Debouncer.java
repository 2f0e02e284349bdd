package waggle.editor.canvas;

import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Notices when a run of events has paused. */
final class Debouncer {
    private static final Duration PAUSE = Duration.millis(140);

    private final PauseTransition timer = new PauseTransition(PAUSE);

    Debouncer(Runnable onRest) {
        timer.setOnFinished(event -> onRest.run());
    }

    void disturb() {
        timer.playFromStart();
    }

    boolean isDisturbed() {
        return timer.getStatus() == Animation.Status.RUNNING;
    }
}
