package waggle.editor.widget;

import javafx.application.Platform;
import waggle.editor.document.Signal;

/** Redraws a view once, however many changes asked for it in one go. */
public final class Refresh {
    private final Runnable redraw;
    private boolean pending;

    private Refresh(Runnable redraw) {
        this.redraw = redraw;
    }

    /** Redraws soon after any of the signals, and once at the start. */
    public static Refresh on(Runnable redraw, Signal... signals) {
        Refresh refresh = new Refresh(redraw);
        for (Signal signal : signals) {
            signal.listen(refresh::request);
        }
        refresh.request();
        return refresh;
    }

    public void request() {
        if (!pending) {
            pending = true;
            Platform.runLater(() -> {
                pending = false;
                redraw.run();
            });
        }
    }
}
