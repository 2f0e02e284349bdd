package waggle.game.ui;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;

/** A button in the game's style. Code finds it by its id, never by its text. */
public final class GameButton extends Button {
    private static final double HEIGHT = 54;
    private static final double GLYPH_SIZE = 22;

    public GameButton(String id, String label, double width, Runnable action) {
        super(label);
        setId(id);
        getStyleClass().setAll("game-button");
        setMnemonicParsing(false);
        setOnAction(event -> action.run());
        UiTheme.sized(this, width, HEIGHT);
    }

    public GameButton(String id, Glyph glyph, String label, double width, Runnable action) {
        this(id, label, width, action);
        setGraphic(glyph.draw(GLYPH_SIZE));
    }

    /** A square button that shows only its glyph. Screen readers say {@code name}. */
    public static GameButton square(String id, Glyph glyph, String name, Runnable action) {
        return new GameButton(id, name, HEIGHT, action).showing(glyph.draw(GLYPH_SIZE));
    }

    /** Shows a node in place of the text. Screen readers still say the text. */
    public GameButton showing(Node content) {
        setGraphic(content);
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        return this;
    }

    public GameButton styled(String... styleClasses) {
        return UiTheme.styled(this, styleClasses);
    }

    /** Makes the button suitable for use during a flight, when the keyboard focus must stay with the board. */
    public GameButton onHud() {
        setFocusTraversable(false);
        return styled("hud");
    }
}
