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
    private final ScaledLayer sheet;
    private final FocusNavigator selection;
    private final KeyboardState keyboard;
    private @Nullable MenuWidget grabbed;
    private boolean heardFreshKey;

    protected MenuScene(FxglPane pane) {
        keyboard = pane.keyboard();
        sheet = new ScaledLayer(pane.display());
        sheet.setPickOnBounds(true);
        selection = new FocusNavigator(sheet);
    }

    /** Puts the screen's content on an empty sheet. */
    protected abstract void build(ScaledLayer target);

    /** Esc was pressed. */
    protected abstract void back();

    /** Sounds the move of the selection, or a press. */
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
        if (sheet.getParent() == null) {
            addChild(sheet);
            getInput().addEventHandler(KeyEvent.KEY_PRESSED, keyboard.handler(this::keyPressed));
            sheet.addEventHandler(MouseEvent.ANY, this::pointer);
        }
        heardFreshKey = false;
        rebuild();
    }

    /** Builds the screen afresh, and keeps the selection. */
    protected final void rebuild() {
        rebuild(selection.current().map(Node::getId).orElseGet(this::initialSelectionId));
    }

    protected final void rebuild(@Nullable String selectedId) {
        sheet.getChildren().clear();
        build(sheet);
        selection.selectById(selectedId);
    }

    private void keyPressed(KeyEvent event) {
        // A key still held from the screen before does nothing here, and only moving the selection repeats.
        boolean fresh = !keyboard.isRepeating();
        heardFreshKey |= fresh;
        if (!heardFreshKey || (fresh && handleShortcut(event.getCode()))) {
            return;
        }
        switch (event.getCode()) {
            case UP, W -> moved(selection.move(0, -1));
            case DOWN, S -> moved(selection.move(0, 1));
            case LEFT, A -> sideways(-1);
            case RIGHT, D -> sideways(1);
            case TAB -> moved(selection.step(event.isShiftDown() ? -1 : 1));
            case ENTER, SPACE ->
                selection.current().filter(widget -> fresh).ifPresent(widget -> {
                    playFeedback(true);
                    widget.press();
                });
            case ESCAPE -> {
                if (fresh) {
                    back();
                }
            }
            default -> {}
        }
    }

    private void sideways(int direction) {
        moved(selection.current().filter(widget -> widget.adjust(direction)).isPresent()
                || selection.move(direction, 0));
    }

    private void moved(boolean changed) {
        if (changed) {
            playFeedback(false);
        }
    }

    private void pointer(MouseEvent event) {
        MenuWidget widget = widgetAt(event.getPickResult().getIntersectedNode());
        if (widget == null) {
            return;
        }
        var type = event.getEventType();
        double x = widget.sceneToLocal(event.getSceneX(), event.getSceneY()).getX();
        if (type.equals(MouseEvent.MOUSE_MOVED)) {
            moved(selection.select(widget));
        } else if (type.equals(MouseEvent.MOUSE_PRESSED)) {
            selection.select(widget);
            grabbed = event.isPrimaryButtonDown() ? widget : null;
        } else if (type.equals(MouseEvent.MOUSE_DRAGGED) && widget.equals(grabbed)) {
            widget.drag(x);
        } else if (type.equals(MouseEvent.MOUSE_RELEASED) && widget.equals(grabbed)) {
            grabbed = null;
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
