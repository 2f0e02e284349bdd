package waggle.game.ui;

import javafx.event.Event;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** A single-line text field in the game's style. */
public final class GameTextField extends TextField {
    private static final double HEIGHT = 54;

    private boolean inUse;

    /** Screen readers say {@code name}. */
    public GameTextField(String id, String name, String prompt, double width) {
        setId(id);
        getStyleClass().setAll("game-field");
        setAccessibleText(name);
        setPromptText(prompt);
        // The standard context menu is suppressed, because it is unstyled without JavaFX's own theme.
        addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, Event::consume);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> inUse = true);
        addEventFilter(KeyEvent.KEY_TYPED, event -> inUse = true);
        focusedProperty().addListener((property, old, focused) -> inUse &= focused);
        UiTheme.sized(this, width, HEIGHT);
    }

    /** Whether the field has been clicked or typed in since it got the focus. */
    boolean isInUse() {
        return inUse;
    }

    /**
     * Whether the key edits the text. Other keys control the menu, as does an arrow that is pressed at either end of
     * the text.
     */
    boolean usesKey(KeyCode key, boolean newPress) {
        boolean mayLeave = newPress && getSelection().getLength() == 0;
        return switch (key) {
            case UP, DOWN, TAB, ENTER, ESCAPE, PAGE_UP, PAGE_DOWN -> false;
            case LEFT -> !mayLeave || getCaretPosition() > 0;
            case RIGHT -> !mayLeave || getCaretPosition() < getLength();
            default -> true;
        };
    }
}
