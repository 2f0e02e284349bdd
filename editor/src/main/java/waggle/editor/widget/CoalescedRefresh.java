package waggle.editor.widget;

import javafx.application.Platform;
import waggle.editor.document.ChangeNotifier;

/** Combines all the redraw requests that arrive before the JavaFX thread is next free into a single redraw. */
public final class CoalescedRefresh {
    private final Runnable redraw;
    private boolean pending;

    private CoalescedRefresh(Runnable redraw) {
        this.redraw = redraw;
    }

    /** Schedules a redraw whenever one of the notifiers fires, and once at the start. */
    public static CoalescedRefresh on(Runnable redraw, ChangeNotifier... notifiers) {
        CoalescedRefresh refresh = new CoalescedRefresh(redraw);
        for (ChangeNotifier notifier : notifiers) {
            notifier.listen(refresh::request);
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
