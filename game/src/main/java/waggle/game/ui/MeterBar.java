package waggle.game.ui;

import javafx.scene.Group;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Skin;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** A progress bar in the game's style. */
public final class MeterBar extends ProgressBar {
    /** The padding of {@code .meter} in the stylesheet. */
    private static final double BORDER = 2;

    private final Group notches = new Group();

    /** Screen readers say {@code name}. A style class chooses the colour. */
    public MeterBar(String name, double width, double height, String... styleClasses) {
        super(0);
        getStyleClass().setAll("meter");
        setAccessibleText(name);
        notches.setManaged(false);
        UiTheme.sized(UiTheme.styled(this, styleClasses), width, height);
    }

    /** Fills the bar with a colour that is known only at run time. */
    public void setColour(Color colour) {
        setStyle("-meter-colour: " + colour.toString().replace("0x", "#"));
    }

    /** Marks a fraction with a line across the bar. */
    public void addNotch(double fraction) {
        double x = BORDER + Math.rint((getPrefWidth() - 2 * BORDER) * fraction);
        var notch = new Rectangle(x - 1, -2, 3, getPrefHeight() + 4);
        notch.setFill(UiTheme.DARK_BROWN);
        notches.getChildren().add(notch);
    }

    /** Sets the filled fraction, from 0 to 1. It is rounded to whole pixels, so that a tiny change redraws nothing. */
    public void set(double fraction) {
        setProgress(Math.rint(getPrefWidth() * Math.max(0, Math.min(1, fraction))) / getPrefWidth());
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        // Creating the skin replaces the children, so the notches are added afterwards.
        Skin<?> skin = super.createDefaultSkin();
        getChildren().add(notches);
        return skin;
    }
}
