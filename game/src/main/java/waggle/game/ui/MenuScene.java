package waggle.game.ui;

import com.almasb.fxgl.scene.SubScene;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.scene.AccessibleAction;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import waggle.game.input.gamepad.GamepadButton;
import waggle.game.input.gamepad.GamepadListener;
import waggle.game.ui.fxgl.FxglPane;

/** An FXGL scene of controls. The keyboard and the gamepad both operate it through {@link #navigate}. */
public abstract class MenuScene extends SubScene implements GamepadListener {
    private final FxglPane pane;
    private final ScaledLayer layer;
    private final FocusNavigator selection;
    private boolean receivedNewPress;

    protected MenuScene(FxglPane pane) {
        this.pane = pane;
        layer = new ScaledLayer(pane.display());
        layer.setPickOnBounds(true);
        selection = new FocusNavigator(layer, pane::containsFocusOwner);
    }

    /** Adds the screen's content to an empty layer. */
    protected abstract void build(ScaledLayer target);

    protected abstract void back();

    /**
     * Plays the sound for a press if {@code pressed} is true, and otherwise the sound for a changed selection or value.
     */
    protected abstract void playFeedback(boolean pressed);

    /** Shows the previous (-1) or next (1) page. Returns whether there is one. */
    protected boolean turnPage(int direction) {
        return false;
    }

    /** Handles the screen's own shortcuts, before any other use of the key. Returns whether the key was used. */
    protected boolean handleShortcut(KeyCode key) {
        return false;
    }

    /** Handles Ctrl+V, or Cmd+V on macOS, when no text field has the focus. */
    protected abstract void paste();

    /** Receives the buttons that do not navigate. */
    protected abstract void handleSpareButton(GamepadButton button);

    /** The id of the control that is selected at first, if that is not the first control. */
    protected @Nullable String initialSelectionId() {
        return null;
    }

    /** Builds the screen. Call it each time that the engine has shown this scene. */
    public final void open() {
        if (layer.getParent() == null) {
            addChild(layer);
            listen();
        }
        receivedNewPress = false;
        rebuild();
    }

    private void listen() {
        // These are filters because controls consume their events and would handle the arrow keys differently.
        layer.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        // The pane itself has the focus when the focus returns from elsewhere in the editor.
        getInput().addEventHandler(KeyEvent.KEY_PRESSED, pane.keyboard().handler(this::keyPressed));
        layer.addEventFilter(MouseEvent.MOUSE_MOVED, event -> {
            // A nudge of the mouse must not take the focus from a field in which the player is typing.
            if (selectedField().filter(GameTextField::isInUse).isEmpty()) {
                playIfChanged(selection.selectAt(event.getPickResult().getIntersectedNode()));
            }
        });
        layer.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            selection.selectAt(event.getPickResult().getIntersectedNode());
            selection.focus();
        });
        layer.addEventFilter(ActionEvent.ACTION, event -> {
            // A check box's row fires an event of its own.
            if (!(event.getTarget() instanceof CheckBox)) {
                playFeedback(event.getTarget() instanceof ButtonBase);
            }
        });
    }

    /** Rebuilds the screen, and keeps the selection. */
    protected final void rebuild() {
        rebuild(selection.current().map(Node::getId).orElseGet(this::initialSelectionId));
    }

    protected final void rebuild(@Nullable String selectedId) {
        pane.reclaimFocus();
        layer.getChildren().clear();
        build(layer);
        selection.reset(selectedId);
    }

    /** Changes a part of the screen. A text field that stays keeps its focus, caret and selection. */
    protected final void update(Runnable change) {
        String selectedId = selection.current().map(Node::getId).orElseGet(this::initialSelectionId);
        if (selectedField().isEmpty()) {
            pane.reclaimFocus();
        }
        change.run();
        selection.reset(selectedId);
        selection.focus();
    }

    private Optional<GameTextField> selectedField() {
        return selection.current().filter(GameTextField.class::isInstance).map(GameTextField.class::cast);
    }

    /** Performs a command, whichever device it came from. */
    public void navigate(MenuCommand command) {
        selection.focus();
        switch (command) {
            case UP -> playIfChanged(selection.move(0, -1));
            case DOWN -> playIfChanged(selection.move(0, 1));
            case LEFT -> adjustOrMove(-1, AccessibleAction.DECREMENT);
            case RIGHT -> adjustOrMove(1, AccessibleAction.INCREMENT);
            case ACCEPT -> selection.current().ifPresent(control -> operate(control, AccessibleAction.INCREMENT));
            case BACK -> back();
            case PREVIOUS_PAGE -> playIfChanged(turnPage(-1));
            case NEXT_PAGE -> playIfChanged(turnPage(1));
        }
    }

    private void adjustOrMove(int direction, AccessibleAction adjustment) {
        selection
                .current()
                .filter(control -> control instanceof CheckBox
                        || !(control instanceof ButtonBase || control instanceof GameTextField))
                .ifPresentOrElse(
                        setting -> operate(setting, adjustment), () -> playIfChanged(selection.move(direction, 0)));
    }

    /**
     * Presses a button or a check box, submits a text field, or adjusts a slider or a spinner, just as a screen reader
     * does.
     */
    private static void operate(Control control, AccessibleAction adjustment) {
        if (control instanceof GameTextField) {
            control.fireEvent(new ActionEvent());
        } else {
            control.executeAccessibleAction(control instanceof ButtonBase ? AccessibleAction.FIRE : adjustment);
        }
    }

    private void keyPressed(KeyEvent event) {
        if (event.getTarget() instanceof GameTextField field
                && field.usesKey(event.getCode(), !pane.keyboard().isRepeating())) {
            return;
        }
        if (event.isShortcutDown() && !event.isAltDown() && event.getCode() == KeyCode.V) {
            event.consume();
            if (!pane.keyboard().isRepeating()) {
                paste();
            }
            return;
        }
        // Other shortcuts belong to the window, though Ctrl and Alt themselves can be bound to an action.
        if (!event.isShortcutDown() && !event.isAltDown()) {
            event.consume();
        } else if (!event.getCode().isModifierKey()) {
            return;
        }

        // A key that is still held from the previous screen does nothing here. Only keys that move the selection
        // repeat.
        boolean newPress = !pane.keyboard().isRepeating();
        receivedNewPress |= newPress;
        if (!receivedNewPress || (newPress && handleShortcut(event.getCode()))) {
            return;
        }
        switch (event.getCode()) {
            case UP, W -> navigate(MenuCommand.UP);
            case DOWN, S -> navigate(MenuCommand.DOWN);
            case LEFT, A -> navigate(MenuCommand.LEFT);
            case RIGHT, D -> navigate(MenuCommand.RIGHT);
            case TAB -> playIfChanged(selection.step(event.isShiftDown() ? -1 : 1));
            case ENTER, SPACE -> navigateIf(newPress, MenuCommand.ACCEPT);
            case ESCAPE -> navigateIf(newPress, MenuCommand.BACK);
            case PAGE_UP -> navigateIf(newPress, MenuCommand.PREVIOUS_PAGE);
            case PAGE_DOWN -> navigateIf(newPress, MenuCommand.NEXT_PAGE);
            default -> {}
        }
    }

    @Override
    public void buttonPressed(GamepadButton button, boolean repeat) {
        // A stick that is still held from the flight does nothing here.
        receivedNewPress |= !repeat;
        if (!receivedNewPress) {
            return;
        }
        switch (button) {
            case UP -> navigate(MenuCommand.UP);
            case DOWN -> navigate(MenuCommand.DOWN);
            case LEFT -> navigate(MenuCommand.LEFT);
            case RIGHT -> navigate(MenuCommand.RIGHT);
            case A -> navigate(MenuCommand.ACCEPT);
            case B -> navigate(MenuCommand.BACK);
            case LEFT_SHOULDER -> navigate(MenuCommand.PREVIOUS_PAGE);
            case RIGHT_SHOULDER -> navigate(MenuCommand.NEXT_PAGE);
            case X, Y, START -> handleSpareButton(button);
        }
    }

    private void navigateIf(boolean newPress, MenuCommand command) {
        if (newPress) {
            navigate(command);
        }
    }

    private void playIfChanged(boolean changed) {
        if (changed) {
            playFeedback(false);
        }
    }
}
