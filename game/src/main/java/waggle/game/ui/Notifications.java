package waggle.game.ui;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import javafx.util.Duration;
import waggle.game.fxgl.Display;

/** Short messages that show over any screen, then go. */
public final class Notifications {
    private static final Duration SHOWN_FOR = Duration.seconds(6);
    private static final int MOST_AT_ONCE = 3;
    private static final double WIDEST = 560;

    private final VBox column = UiTheme.column(6);
    private final ScaledLayer sheet;

    public Notifications(ObservableValue<Display> display) {
        sheet = new ScaledLayer(display);
        sheet.setMouseTransparent(true);
        sheet.addAligned(column, Pos.TOP_LEFT, new Insets(68, 0, 0, 14));
        column.setAlignment(Pos.TOP_LEFT);
    }

    public Node view() {
        return sheet;
    }

    /** Shows a message. Any thread may call. */
    public void show(String message) {
        Platform.runLater(() -> add(message));
    }

    private void add(String message) {

        Text words = UiTheme.paragraph(message, 18, WIDEST, 5);
        words.setTextAlignment(TextAlignment.LEFT);
        words.setFill(UiTheme.CREAM);
        var notice = new StackPane(words);
        notice.setBackground(UiTheme.flatBackground(UiTheme.DARK_BROWN, 16));
        notice.setPadding(new Insets(10, 20, 10, 20));
        notice.setUserData(message);

        column.getChildren().removeIf(shown -> message.equals(shown.getUserData()));
        column.getChildren().add(notice);
        if (column.getChildren().size() > MOST_AT_ONCE) {
            column.getChildren().remove(0);
        }
        var wait = new PauseTransition(SHOWN_FOR);
        wait.setOnFinished(event -> column.getChildren().remove(notice));
        wait.play();
    }
}
