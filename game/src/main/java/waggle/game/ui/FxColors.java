package waggle.game.ui;

import javafx.scene.paint.Color;

/** Converts the art's colours to JavaFX colours. */
public final class FxColors {
    private FxColors() {}

    /** From 0xaarrggbb. */
    public static Color of(int argb) {
        return Color.rgb(argb >> 16 & 0xff, argb >> 8 & 0xff, argb & 0xff, (argb >>> 24) / 255.0);
    }
}
