package waggle.editor.board;

import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Notices when a run of events has paused. */
final class Rest {
    private static final Duration PAUSE = Duration.millis(140);

    private final PauseTransition timer = new PauseTransition(PAUSE);

    Rest(Runnable onRest) {
        timer.setOnFinished(event -> onRest.run());
    }

    void disturb() {
        timer.playFromStart();
    }

    boolean isDisturbed() {
        return timer.getStatus() == Animation.Status.RUNNING;
    }
}
