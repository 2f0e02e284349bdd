package waggle.game.ui;

import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** A bar that is part full. */
public final class MeterBar extends Pane {
    private static final double RIM = 2;

    private final Rectangle fill;
    private final double span;

    public MeterBar(double width, double height, Color colour) {
        span = width - 2 * RIM;
        fill = rounded(RIM, 0, height - 2 * RIM, colour);
        getChildren()
                .addAll(
                        rounded(0, width, height, UiTheme.DARK_BROWN),
                        rounded(RIM, span, height - 2 * RIM, UiTheme.CREAM),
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

    /** Fills a share from 0 to 1. Whole pixels only, so that a tiny change draws nothing. */
    public void set(double share) {
        fill.setWidth(Math.rint(span * Math.max(0, Math.min(1, share))));
    }
}
