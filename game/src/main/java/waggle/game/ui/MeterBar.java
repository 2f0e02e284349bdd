package waggle.game.ui;

import javafx.scene.control.ProgressBar;

/** A progress bar in the game's style. */
public final class MeterBar extends ProgressBar {
    /** Screen readers say {@code name}. A style class chooses the colour. */
    public MeterBar(String name, double width, double height, String... styleClasses) {
        super(0);
        getStyleClass().setAll("meter");
        setAccessibleText(name);
        UiTheme.sized(UiTheme.styled(this, styleClasses), width, height);
    }

    /** Marks a fraction with a line across the bar. */
    public void addNotch(double fraction) {
        var notch = new Rectangle(BORDER + Math.rint(innerWidth * fraction) - 1, -2, 3, getPrefHeight() + 4);
        notch.setFill(UiTheme.DARK_BROWN);
        getChildren().add(notch);
    }

    /** Sets the filled fraction, from 0 to 1. It is rounded to whole pixels, so that a tiny change redraws nothing. */
    public void set(double fraction) {
        setProgress(Math.rint(getPrefWidth() * Math.max(0, Math.min(1, fraction))) / getPrefWidth());
    }
}
