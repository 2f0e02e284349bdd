package waggle.editor.dialog;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.widget.ControlFactory;

/** Shows one card at a time over the window's content. A new card covers the last until it is closed. */
public final class DialogLayer {
    private final StackPane node = ControlFactory.styled(new StackPane(), "dialog-layer");
    private final Deque<ModalDialog> cards = new ArrayDeque<>();
    private final ChangeNotifier emptied = new ChangeNotifier();

    public DialogLayer() {
        node.setVisible(false);
        node.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.ESCAPE && isShowing()) {
                press.consume();
                cards.element().escape();
            }
        });
        // Neither a menu's Alt key nor Tab may reach what lies under a card.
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
                        cards.element().takeFocus();
                    }
                }));
        node.setOnMousePressed(press -> {
            if (node.equals(press.getTarget()) && isShowing() && cards.element().isLight()) {
                cards.element().escape();
            }
        });
    }

    public Node node() {
        return node;
    }

    public boolean isShowing() {
        return !cards.isEmpty();
    }

    /** Fires when the last card has closed. */
    public ChangeNotifier emptied() {
        return emptied;
    }

    void show(ModalDialog card) {
        cards.push(card);
        showTop();
    }

    void close(ModalDialog card) {
        if (cards.remove(card)) {
            showTop();
        }
    }

    private void showTop() {
        ModalDialog top = cards.peek();
        node.setVisible(top != null);
        if (top == null) {
            node.getChildren().clear();
            emptied.fire();
        } else {
            node.getChildren().setAll(top.node());
            top.takeFocus();
            // Some controls cannot take the focus before their first layout.
            Platform.runLater(top::takeFocus);
        }
    }
}
