package waggle.editor.tool;

/** A tool's shortcut, written without JavaFX's key codes. {@code command} is Ctrl, or Cmd on macOS. */
public record ToolShortcut(char letter, boolean command, boolean shift) {
    public ToolShortcut {
        if (letter < 'A' || letter > 'Z') {
            throw new IllegalArgumentException("a tool's shortcut needs a letter from A to Z, not " + letter);
        }
    }

    public static ToolShortcut plain(char letter) {
        return new ToolShortcut(letter, false, false);
    }

    public static ToolShortcut shift(char letter) {
        return new ToolShortcut(letter, false, true);
    }

    public static ToolShortcut ctrl(char letter) {
        return new ToolShortcut(letter, true, false);
    }
}
