package waggle.game.app;

import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import waggle.game.ui.Notifications;
import waggle.game.ui.fxgl.FxglPane;

/** The game's pane, with the notifications over it. */
record GameView(FxglPane pane, Notifications notifications) {
    /** Fills a container with the game, and gives it the focus. */
    void showIn(StackPane container) {
        container.getChildren().setAll(pane, notifications.view());
        Scene scene = container.getScene();
        if (scene != null) {
            // The game learns its size from a layout pass, and the first level should be painted at that size.
            scene.getRoot().applyCss();
            scene.getRoot().layout();
        }
        pane.requestFocus();
    }
}
