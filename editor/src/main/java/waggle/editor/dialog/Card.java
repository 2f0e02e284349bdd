package waggle.editor.dialog;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import waggle.editor.widget.Widgets;

/** One dialog: a title, a body and a row of buttons. */
final class Card {
    private final DialogLayer layer;
    private final VBox body = Widgets.styled(new VBox(), "card-body");
    private final HBox buttons = Widgets.styled(new HBox(), "card-buttons");
    private final VBox node = Widgets.styled(new VBox(body), "dialog-card");
    private Node focus = node;
    private Runnable onEscape = () -> {};
    private boolean light;

    Card(DialogLayer layer, String title, double width) {
        this.layer = layer;
        node.setMaxSize(width, Region.USE_PREF_SIZE);
        if (!title.isEmpty()) {
            add(Widgets.paragraph(title, Styles.TITLE_4));
        }
    }

    Card add(Node... content) {
        body.getChildren().addAll(content);
        return this;
    }

    /** Adds a button that closes the card and then acts. The first one stands out, and has the focus. */
    Button button(String label, Runnable chosen) {
        Button button = Widgets.button(label, () -> finish(chosen));
        button.setOnKeyPressed(press -> {
            if (press.getCode() == KeyCode.ENTER) {
                press.consume();
                button.fire();
            }
        });
        if (buttons.getChildren().isEmpty()) {
            button.getStyleClass().add(Styles.ACCENT);
            node.getChildren().add(buttons);
            focus = button;
        }
        buttons.getChildren().add(button);
        return button;
    }

    Card focusing(Node first) {
        focus = first;
        return this;
    }

    Card onEscape(Runnable chosen) {
        onEscape = chosen;
        return this;
    }

    /** Lets a click beside the card close it. */
    Card light() {
        light = true;
        return this;
    }

    void show() {
        layer.show(this);
    }

    void close() {
        layer.close(this);
    }

    void finish(Runnable chosen) {
        close();
        chosen.run();
    }

    void escape() {
        finish(onEscape);
    }

    void takeFocus() {
        focus.requestFocus();
    }

    boolean isLight() {
        return light;
    }

    Node node() {
        return node;
    }
}
