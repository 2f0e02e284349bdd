package waggle.game.art.sprite;

import java.util.Locale;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.Figure;
import waggle.levels.model.Medal;

/** The square pictures of menus and the HUD. Sizes are device pixels, and images are cached. */
public enum HudIcon {
    NO_MEDAL,
    BRONZE,
    SILVER,
    GOLD,
    LOCK,
    HEART,
    NECTAR,
    SPEED,
    FLAG;

    private static final double UNITS = 128;

    public static HudIcon of(Medal medal) {
        return switch (medal) {
            case NONE -> NO_MEDAL;
            case BRONZE -> BRONZE;
            case SILVER -> SILVER;
            case GOLD -> GOLD;
        };
    }

    public CachedBitmap image(int size) {
        return CachedBitmap.of(figure(size));
    }

    public Figure figure(int size) {
        var svg = new BuiltInSvg("badges", name().toLowerCase(Locale.ROOT).replace('_', '-'));
        return new BuiltInSvg.SvgFigure(svg, size / UNITS, size / 2.0, size / 2.0);
    }
}
