package waggle.editor.dialog;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import waggle.editor.widget.ControlFactory;

/** One dialog: a title, a body and a row of buttons. */
final class ModalDialog {
    private final DialogLayer layer;
    private final VBox body = ControlFactory.styled(new VBox(), "dialog-body");
    private final HBox buttons = ControlFactory.styled(new HBox(), "dialog-buttons");
    private final VBox node = ControlFactory.styled(new VBox(body), "modal-dialog");
    private Node focus = node;
    private Runnable onEscape = () -> {};
    private boolean closeOnOutsideClick;

    ModalDialog(DialogLayer layer, String title, double width) {
        this.layer = layer;
        node.setMaxSize(width, Region.USE_PREF_SIZE);
        if (!title.isEmpty()) {
            Label heading = ControlFactory.paragraph(title, Styles.TITLE_4);
            heading.setId("dialog-title");
            add(heading);
        }
    }

    ModalDialog add(Node... content) {
        body.getChildren().addAll(content);
        return this;
    }

    /**
     * Adds a button that closes the dialog and then runs {@code chosen}. Its node id is "dialog." followed by
     * {@code id}. The first button is the default, and has the focus.
     */
    Button button(String id, String label, Runnable chosen) {
        Button button = ControlFactory.button("dialog." + id, label, () -> closeAndRun(chosen));
        button.setOnKeyPressed(press -> {
            if (press.getCode() == KeyCode.ENTER) {
                press.consume();
                button.fire();
            }
        });
        if (buttons.getChildren().isEmpty()) {
            node.getChildren().add(buttons);
            setDefault(button);
        }
        buttons.getChildren().add(button);
        return button;
    }

    /** Makes this button the default, in place of the first. */
    void setDefault(Button button) {
        buttons.getChildren().forEach(other -> other.getStyleClass().remove(Styles.ACCENT));
        button.getStyleClass().add(Styles.ACCENT);
        focus = button;
    }

    ModalDialog initialFocus(Node first) {
        focus = first;
        return this;
    }

    ModalDialog onEscape(Runnable chosen) {
        onEscape = chosen;
        return this;
    }

    /** Lets a click beside the dialog close it. */
    ModalDialog closeOnOutsideClick() {
        closeOnOutsideClick = true;
        return this;
    }

    void show() {
        layer.show(this);
    }

    void close() {
        layer.close(this);
    }

    void closeAndRun(Runnable chosen) {
        close();
        chosen.run();
    }

    void escape() {
        closeAndRun(onEscape);
    }

    void requestFocus() {
        focus.requestFocus();
    }

    boolean closesOnOutsideClick() {
        return closeOnOutsideClick;
    }

    Node node() {
        return node;
    }
}
