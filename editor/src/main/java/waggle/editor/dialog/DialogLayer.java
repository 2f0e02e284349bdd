package waggle.editor.dialog;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.widget.ControlFactory;

/** A stack of modal dialogs over the window's content. Only the top one is shown. */
public final class DialogLayer {
    private final StackPane node = ControlFactory.styled(new StackPane(), "dialog-layer");
    private final Deque<ModalDialog> dialogs = new ArrayDeque<>();
    private final ChangeNotifier allClosed = new ChangeNotifier();

    public DialogLayer() {
        node.setVisible(false);
        node.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.ESCAPE && isShowing()) {
                press.consume();
                dialogs.element().escape();
            }
        });
        // While a dialog shows, Alt must not reach the menus under it, and Tab must not reach the controls under it.
        node.addEventHandler(KeyEvent.ANY, key -> {
            if (key.isAltDown() || key.getCode() == KeyCode.ALT) {
                key.consume();
            }
        });
        node.focusWithinProperty()
                .addListener((focus, was, within) -> Platform.runLater(() -> {
                    if (isShowing()
                            && !node.isFocusWithin()
                            && node.getScene().getWindow().isFocused()) {
                        dialogs.element().requestFocus();
                    }
                }));
        node.setOnMousePressed(press -> {
            if (node.equals(press.getTarget())
                    && isShowing()
                    && dialogs.element().closesOnOutsideClick()) {
                dialogs.element().escape();
            }
        });
    }

    public Node node() {
        return node;
    }

    public boolean isShowing() {
        return !dialogs.isEmpty();
    }

    public Optional<Node> top() {
        return Optional.ofNullable(dialogs.peek()).map(ModalDialog::node);
    }

    /** Fires when the last dialog has closed. */
    public ChangeNotifier allClosed() {
        return allClosed;
    }

    void show(ModalDialog dialog) {
        dialogs.push(dialog);
        showTop();
    }

    void close(ModalDialog dialog) {
        if (dialogs.remove(dialog)) {
            showTop();
        }
    }

    private void showTop() {
        ModalDialog top = dialogs.peek();
        node.setVisible(top != null);
        if (top == null) {
            node.getChildren().clear();
            allClosed.fire();
        } else {
            node.getChildren().setAll(top.node());
            top.requestFocus();
            // Some controls cannot take the focus before their first layout.
            Platform.runLater(top::requestFocus);
        }
    }
}
