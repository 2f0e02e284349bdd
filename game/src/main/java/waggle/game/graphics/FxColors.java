package waggle.game.graphics;

import javafx.scene.paint.Color;

/** Gives JavaFX the art's colours. */
public final class FxColors {
    private FxColors() {}

    public static Color of(int rgb) {
        return Color.rgb(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }
}
