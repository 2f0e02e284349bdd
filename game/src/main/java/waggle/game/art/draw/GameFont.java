package waggle.game.art.draw;

import java.io.InputStream;
import java.util.Objects;

/** The round typeface of the menus and the board, which comes with FXGL. */
public final class GameFont {
    private GameFont() {}

    public static InputStream open() {
        return Objects.requireNonNull(
                GameFont.class.getResourceAsStream("/fxglassets/ui/fonts/VarelaRound-Regular.ttf"));
    }

    /** The text that must go with each copy of the typeface. */
    public static InputStream openLicense() {
        return Objects.requireNonNull(GameFont.class.getResourceAsStream("/fxglassets/ui/fonts/Varela-LICENSE.txt"));
    }
}
