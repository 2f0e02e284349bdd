package waggle.editor.action;

import java.util.function.BooleanSupplier;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Runs actions from the keyboard. The menus only display the shortcuts, because JavaFX's own matching fails on non-US
 * keyboard layouts.
 */
public final class ShortcutDispatcher {
    private ShortcutDispatcher() {}

    /**
     * Shortcuts are ignored while {@code suspended} is true, which means that a dialog or the game has the keyboard.
     */
    public static void install(Scene scene, ActionRegistry actions, Node board, BooleanSupplier suspended) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            Shortcut shortcut = Shortcut.of(press);
            Node focus = scene.getFocusOwner();
            // Ctrl+Tab is how the focus leaves a text area.
            boolean leavesTextArea = focus instanceof TextArea && shortcut.key() == KeyCode.TAB;
            if (suspended.getAsBoolean()
                    || leavesTextArea
                    || (focus instanceof TextInputControl field && keeps(field, shortcut))) {
                return;
            }
            actions.boundTo(shortcut)
                    .filter(action -> !action.isCanvasOnly() || board.equals(focus))
                    .ifPresent(action -> {
                        press.consume();
                        action.run();
                    });
        });
        // A shortcut that the filter above skipped must not trigger a menu accelerator either.
        scene.addEventHandler(
                KeyEvent.KEY_PRESSED,
                press -> actions.boundTo(Shortcut.of(press)).ifPresent(action -> press.consume()));
    }

    /**
     * Whether the text field handles this key itself. Undo and redo go to the editor when the field has no typing to
     * undo or redo, for example after Enter.
     */
    private static boolean keeps(TextInputControl field, Shortcut shortcut) {
        if (shortcut.equals(Shortcut.ctrl(KeyCode.Z))) {
            return field.isUndoable();
        } else if (shortcut.equals(Shortcut.ctrl(KeyCode.Y)) || shortcut.equals(Shortcut.ctrlShift(KeyCode.Z))) {
            return field.isRedoable() || field.isUndoable();
        }
        return shortcut.editsText();
    }
}
