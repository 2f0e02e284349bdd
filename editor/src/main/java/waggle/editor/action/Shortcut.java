package waggle.editor.action;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** A key with its modifiers. {@code command} is Ctrl, or Cmd on macOS. */
public record Shortcut(KeyCode key, boolean command, boolean shift, boolean alt) {
    public static Shortcut plain(KeyCode key) {
        return new Shortcut(key, false, false, false);
    }

    public static Shortcut shift(KeyCode key) {
        return new Shortcut(key, false, true, false);
    }

    public static Shortcut ctrl(KeyCode key) {
        return new Shortcut(key, true, false, false);
    }

    public static Shortcut ctrlShift(KeyCode key) {
        return new Shortcut(key, true, true, false);
    }

    /** The shortcut that a key press means, whatever the keyboard's layout. */
    public static Shortcut of(KeyEvent press) {
        KeyCode key = KeyboardLayouts.normalise(press.getCode(), press.getText());
        // Digits and "+" need Shift on some layouts, so Shift is ignored for them.
        boolean shift = press.isShiftDown() && !key.isDigitKey() && key != KeyCode.PLUS;
        return new Shortcut(key, press.isControlDown() || press.isMetaDown(), shift, press.isAltDown());
    }

    /** Whether a text field uses this key for editing. */
    boolean editsText() {
        if (!command) {
            return !key.isFunctionKey();
        }
        return switch (key) {
            case A, C, V, X, Y, Z, HOME, END, BACK_SPACE, DELETE -> true;
            default -> key.isArrowKey();
        };
    }

    KeyCombination combination() {
        List<KeyCombination.Modifier> held = new ArrayList<>();
        if (command) {
            // macOS keeps Cmd+Tab for itself.
            held.add(key == KeyCode.TAB ? KeyCombination.CONTROL_DOWN : KeyCombination.SHORTCUT_DOWN);
        }
        if (shift) {
            held.add(KeyCombination.SHIFT_DOWN);
        }
        if (alt) {
            held.add(KeyCombination.ALT_DOWN);
        }
        return new KeyCodeCombination(key, held.toArray(KeyCombination.Modifier[]::new));
    }
}
