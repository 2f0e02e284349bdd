package waggle.game.ui;

import javafx.geometry.Insets;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.paint.Color;

/** A button with an icon, a label or both. Code finds it by its id, never by its text. */
public final class MenuButton extends MenuWidget {
    private static final double HEIGHT = 54;
    private static final double RADIUS = 20;

    private final Runnable action;
    private Color fill = UiTheme.BEIGE;

    public MenuButton(String id, Glyph glyph, String label, double width, Runnable action) {
        this(
                id,
                label,
                UiTheme.row(10, glyph.draw(22), UiTheme.ellipsize(UiTheme.text(label, 21), width - 56)),
                width,
                action);
    }

    public MenuButton(String id, Glyph glyph, Runnable action) {
        this(id, glyph.name(), glyph.draw(22), HEIGHT, action);
    }

    public MenuButton(String id, String accessibleText, Node content, double width, Runnable action) {
        this.action = action;
        setId(id);
        setAccessibleRole(AccessibleRole.BUTTON);
        setAccessibleText(accessibleText);
        setCursor(Cursor.HAND);
        setPadding(new Insets(0, 0, 4, 0));
        getChildren().add(content);
        UiTheme.sized(this, width, HEIGHT);
        showSelected(false);
    }

    /** Sets the button's colour for when it is not selected. */
    public MenuButton tinted(Color colour) {
        fill = colour;
        showSelected(false);
        return this;
    }

    /** Makes the button handle the pointer itself, for use outside a menu. */
    public MenuButton standalone() {
        hoverProperty().addListener((property, old, over) -> showSelected(over));
        setOnMouseClicked(event -> press());
        return this;
    }

    @Override
    protected void showSelected(boolean selected) {
        setBackground(UiTheme.raisedBackground(selected ? UiTheme.YELLOW : fill, RADIUS));
        setBorder(selected ? FocusNavigator.focusBorder(RADIUS) : null);
    }

    @Override
    protected void press() {
        action.run();
    }
}
