package waggle.game.ui;

import com.almasb.fxgl.scene.SubScene;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import waggle.game.fxgl.FxglPane;
import waggle.game.fxgl.KeyboardState;

/** An FXGL scene of widgets. Arrows, WASD and Tab select, Enter and Space press, Esc goes back. */
public abstract class MenuScene extends SubScene {
    private final ScaledLayer layer;
    private final FocusNavigator selection;
    private final KeyboardState keyboard;
    private @Nullable MenuWidget pressedWidget;
    private boolean receivedNewKey;

    protected MenuScene(FxglPane pane) {
        keyboard = pane.keyboard();
        layer = new ScaledLayer(pane.display());
        layer.setPickOnBounds(true);
        selection = new FocusNavigator(layer);
    }

    /** Adds the screen's content to an empty layer. */
    protected abstract void build(ScaledLayer target);

    /** Esc was pressed. */
    protected abstract void back();

    /** Plays the sound for a press, or else for a move of the selection. */
    protected abstract void playFeedback(boolean pressed);

    /** A screen's own shortcuts, tried first. Returns whether the key was used. */
    protected boolean handleShortcut(KeyCode key) {
        return false;
    }

    /** The id of the widget that is selected at first, if that is not the first widget. */
    protected @Nullable String initialSelectionId() {
        return null;
    }

    @Override
    public final void onCreate() {
        if (layer.getParent() == null) {
            addChild(layer);
            getInput().addEventHandler(KeyEvent.KEY_PRESSED, keyboard.handler(this::keyPressed));
            layer.addEventHandler(MouseEvent.ANY, this::handlePointer);
        }
        receivedNewKey = false;
        rebuild();
    }

    /** Rebuilds the screen, and keeps the selection. */
    protected final void rebuild() {
        rebuild(selection.current().map(Node::getId).orElseGet(this::initialSelectionId));
    }

    protected final void rebuild(@Nullable String selectedId) {
        layer.getChildren().clear();
        build(layer);
        selection.selectById(selectedId);
    }

    private void keyPressed(KeyEvent event) {
        // A key still held from the screen before does nothing here, and only moving the selection repeats.
        boolean newPress = !keyboard.isRepeating();
        receivedNewKey |= newPress;
        if (!receivedNewKey || (newPress && handleShortcut(event.getCode()))) {
            return;
        }
        switch (event.getCode()) {
            case UP, W -> playIfChanged(selection.move(0, -1));
            case DOWN, S -> playIfChanged(selection.move(0, 1));
            case LEFT, A -> adjustOrMove(-1);
            case RIGHT, D -> adjustOrMove(1);
            case TAB -> playIfChanged(selection.step(event.isShiftDown() ? -1 : 1));
            case ENTER, SPACE ->
                selection.current().filter(widget -> newPress).ifPresent(widget -> {
                    playFeedback(true);
                    widget.press();
                });
            case ESCAPE -> {
                if (newPress) {
                    back();
                }
            }
            default -> {}
        }
    }

    private void adjustOrMove(int direction) {
        playIfChanged(
                selection.current().filter(widget -> widget.adjust(direction)).isPresent()
                        || selection.move(direction, 0));
    }

    private void playIfChanged(boolean changed) {
        if (changed) {
            playFeedback(false);
        }
    }

    private void handlePointer(MouseEvent event) {
        MenuWidget widget = widgetAt(event.getPickResult().getIntersectedNode());
        if (widget == null) {
            return;
        }
        var type = event.getEventType();
        double x = widget.sceneToLocal(event.getSceneX(), event.getSceneY()).getX();
        if (type.equals(MouseEvent.MOUSE_MOVED)) {
            playIfChanged(selection.select(widget));
        } else if (type.equals(MouseEvent.MOUSE_PRESSED)) {
            selection.select(widget);
            pressedWidget = event.isPrimaryButtonDown() ? widget : null;
        } else if (type.equals(MouseEvent.MOUSE_DRAGGED) && widget.equals(pressedWidget)) {
            widget.drag(x);
        } else if (type.equals(MouseEvent.MOUSE_RELEASED) && widget.equals(pressedWidget)) {
            pressedWidget = null;
            playFeedback(true);
            widget.click(x);
        }
    }

    private static @Nullable MenuWidget widgetAt(@Nullable Node node) {
        if (node == null || node instanceof MenuWidget) {
            return (MenuWidget) node;
        }
        return widgetAt(node.getParent());
    }
}
