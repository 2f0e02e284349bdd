package waggle.game.ui;

import javafx.geometry.Insets;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.paint.Color;

/** A button with an icon, a label or both. Its id is its label, or else its icon's name. */
public final class Button extends Widget {
    private static final double HEIGHT = 54;
    private static final double RADIUS = 20;

    private final Runnable action;
    private Color face = Look.WAX;

    public Button(Glyph glyph, String label, double width, Runnable action) {
        this(label, Look.row(10, glyph.draw(22), Look.fit(Look.text(label, 21), width - 56)), width, action);
    }

    public Button(Glyph glyph, Runnable action) {
        this(glyph.name(), glyph.draw(22), HEIGHT, action);
    }

    public Button(String id, Node content, double width, Runnable action) {
        this.action = action;
        setId(id);
        setAccessibleRole(AccessibleRole.BUTTON);
        setAccessibleText(id);
        setCursor(Cursor.HAND);
        setPadding(new Insets(0, 0, 4, 0));
        getChildren().add(content);
        Look.sized(this, width, HEIGHT);
        showSelected(false);
    }

    /** Gives the button another colour at rest. */
    public Button tinted(Color colour) {
        face = colour;
        showSelected(false);
        return this;
    }

    /** Makes the button answer the pointer by itself, where there is no menu to do it. */
    public Button standalone() {
        hoverProperty().addListener((property, old, over) -> showSelected(over));
        setOnMouseClicked(event -> press());
        return this;
    }

    @Override
    protected void showSelected(boolean selected) {
        setBackground(Look.slab(selected ? Look.HONEY : face, RADIUS));
        setBorder(selected ? Selection.ring(RADIUS) : null);
    }

    @Override
    protected void press() {
        action.run();
    }
}
