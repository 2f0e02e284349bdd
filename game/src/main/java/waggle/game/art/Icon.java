package waggle.game.art;

import java.util.Locale;
import javafx.scene.image.Image;
import waggle.levels.model.Medal;

/** The square pictures of menus, the HUD and effects. Sizes are device pixels, and images are cached. */
public enum Icon {
    NO_MEDAL,
    BRONZE,
    SILVER,
    GOLD,
    LOCK,
    HEART,
    NECTAR,
    SPEED,
    FLAG,
    /** An arrow that points right. */
    POINTER,
    /** A hexagon, to be tinted. */
    POLLEN,
    /** A four-pointed glint, to be tinted. */
    SPARKLE,
    /** A soft dot, to be tinted. */
    PUFF;

    private static final double UNITS = 128;

    public static Icon of(Medal medal) {
        return switch (medal) {
            case NONE -> NO_MEDAL;
            case BRONZE -> BRONZE;
            case SILVER -> SILVER;
            case GOLD -> GOLD;
        };
    }

    public Image image(int size) {
        return tinted(size, 0xffe680);
    }

    /** In a colour given as 0xrrggbb. */
    public Image tinted(int size, int color) {
        return Raster.of(figure(size, color)).image();
    }

    Figure figure(int size, int color) {
        var svg = new Svg("badges", name().toLowerCase(Locale.ROOT).replace('_', '-'), color);
        return new Svg.Drawing(svg, size / UNITS, size / 2.0, size / 2.0);
    }
}
