package waggle.game.ui;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import waggle.levels.play.Display;

/** Short messages that show over any screen for a few seconds. */
public final class Notifications {
    private static final Duration DISPLAY_TIME = Duration.seconds(6);
    private static final int MAX_VISIBLE = 3;
    private static final double MAX_WIDTH = 600;
    private static final double MAX_HEIGHT = 132;

    private final VBox column = UiTheme.column(6);
    private final ScaledLayer layer;

    public Notifications(ObservableValue<Display> display) {
        layer = new ScaledLayer(display);
        layer.setMouseTransparent(true);
        layer.addAligned(column, Pos.TOP_LEFT, new Insets(68, 0, 0, 14));
        column.setAlignment(Pos.TOP_LEFT);
    }

    public Node view() {
        return layer;
    }

    /** Shows a message. Any thread may call it. */
    public void show(String message) {
        Platform.runLater(() -> add(message));
    }

    private void add(String message) {

        Node notification = Labels.wrapped(message, MAX_WIDTH, MAX_HEIGHT, "notification");
        notification.setUserData(message);

        column.getChildren().removeIf(shown -> message.equals(shown.getUserData()));
        column.getChildren().add(notification);
        if (column.getChildren().size() > MAX_VISIBLE) {
            column.getChildren().remove(0);
        }
        var wait = new PauseTransition(DISPLAY_TIME);
        wait.setOnFinished(event -> column.getChildren().remove(notification));
        wait.play();
    }
}
