package waggle.game.ui;

import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** A progress bar. */
public final class MeterBar extends Pane {
    private static final double BORDER = 2;

    private final Rectangle fill;
    private final double innerWidth;

    public MeterBar(double width, double height, Color colour) {
        innerWidth = width - 2 * BORDER;
        fill = rounded(BORDER, 0, height - 2 * BORDER, colour);
        getChildren()
                .addAll(
                        rounded(0, width, height, UiTheme.DARK_BROWN),
                        rounded(BORDER, innerWidth, height - 2 * BORDER, UiTheme.CREAM),
                        fill);
        UiTheme.sized(this, width, height);
    }

    private static Rectangle rounded(double inset, double width, double height, Color colour) {
        var bar = new Rectangle(inset, inset, width, height);
        bar.setArcWidth(height);
        bar.setArcHeight(height);
        bar.setFill(colour);
        return bar;
    }

    /** Marks a fraction with a line across the bar. */
    public void addNotch(double fraction) {
        var notch = new Rectangle(BORDER + Math.rint(innerWidth * fraction) - 1, -2, 3, getPrefHeight() + 4);
        notch.setFill(UiTheme.DARK_BROWN);
        getChildren().add(notch);
    }

    /** Sets the filled fraction, from 0 to 1. It is rounded to whole pixels, so that a tiny change redraws nothing. */
    public void set(double fraction) {
        fill.setWidth(Math.rint(innerWidth * Math.max(0, Math.min(1, fraction))));
    }
}
