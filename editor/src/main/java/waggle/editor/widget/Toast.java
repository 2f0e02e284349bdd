package waggle.editor.widget;

import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;

/** A message that is shown over the board for a few seconds. */
public final class Toast {
    private static final Duration MIN_DURATION = Duration.seconds(2);
    private static final Duration PER_LETTER = Duration.millis(50);

    /** A longer message wraps, so that it stays clear of the side panels. */
    private static final double MAX_WIDTH = 640;

    private final Label label = ControlFactory.paragraph("", "toast");
    private final StackPane node = new StackPane(label);
    private final PauseTransition timer = new PauseTransition();

    public Toast() {
        label.setId("toast");

        label.setVisible(false);
        node.setMouseTransparent(true);
        node.setMaxWidth(MAX_WIDTH);
        StackPane.setAlignment(label, Pos.TOP_CENTER);
        // The top margin keeps the message below the tool's options bar.
        StackPane.setMargin(label, new Insets(52, 10, 10, 10));
        timer.setOnFinished(event -> label.setVisible(false));
    }

    public Node node() {
        return node;
    }

    public void show(String message) {
        label.setText(message);

        label.setVisible(true);
        timer.stop();
        timer.setDuration(MIN_DURATION.add(PER_LETTER.multiply(message.length())));
        timer.play();
    }
}
