package waggle.web.build.bake;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import waggle.game.art.board.MenuImages;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.sprite.HudIcon;
import waggle.tooling.web.SiteImages;
import waggle.web.data.WebSite;

/** Bakes the pictures of the page's menus, at about twice the size that they are shown at. */
public final class MenuBaker {
    private static final int ICON_SIZE = 128;
    private static final int PAGE_ICON_SIZE = 96;
    private static final int LOGO_WIDTH = 816;
    private static final int BACKDROP_WIDTH = 1600;
    private static final int BACKDROP_HEIGHT = 900;
    private static final float BACKDROP_QUALITY = 0.75f;

    private MenuBaker() {}

    /** By their keys in {@link WebSite#files}. */
    public static Map<String, byte[]> pngs() {
        Map<String, byte[]> pngs = new HashMap<>();
        pngs.put(WebSite.LOGO, png(MenuImages.logo(LOGO_WIDTH)));
        pngs.put(WebSite.ICON, png(MenuImages.gameIcon(PAGE_ICON_SIZE)));
        pngs.put(WebSite.BEE, png(MenuImages.bee(ICON_SIZE)));
        pngs.put(WebSite.HIVE, png(MenuImages.hive(ICON_SIZE)));
        for (HudIcon icon : HudIcon.values()) {
            pngs.put(icon.name().toLowerCase(Locale.ROOT).replace('_', '-'), png(icon.image(ICON_SIZE)));
        }
        return pngs;
    }

    /** A JPEG. */
    public static byte[] backdrop() {
        return SiteImages.smallJpeg(
                MenuImages.backdrop(BACKDROP_WIDTH, BACKDROP_HEIGHT).pixels(), BACKDROP_QUALITY);
    }

    private static byte[] png(CachedBitmap bitmap) {
        return SiteImages.quickPng(ColorPalette.reduce(bitmap.pixels()));
    }
}
