package waggle.web.build;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import waggle.game.art.draw.GameFont;
import waggle.web.build.bake.MenuBaker;
import waggle.web.data.WebSite;

/** The pictures and the typeface of the page's menus. They are made once, because a catalog exports many players. */
final class MenuFiles {
    private static final Map<String, SiteFile> FILES = new TreeMap<>();

    private MenuFiles() {}

    /** By their keys in {@link WebSite#files}, in the order of those keys. */
    static synchronized Map<String, SiteFile> get() throws IOException {
        if (FILES.isEmpty()) {
            FILES.putAll(bake());
        }
        return Collections.unmodifiableMap(FILES);
    }

    private static Map<String, SiteFile> bake() throws IOException {
        Map<String, SiteFile> files = new HashMap<>();
        MenuBaker.pngs().forEach((name, png) -> files.put(name, SiteFile.of(name, "png", png)));
        files.put(WebSite.BACKDROP, SiteFile.of(WebSite.BACKDROP, "jpg", MenuBaker.backdrop()));
        try (InputStream font = GameFont.open();
                InputStream license = GameFont.openLicense()) {
            files.put(WebSite.FONT, SiteFile.of(WebSite.FONT, "ttf", font.readAllBytes()));
            files.put("font-license", SiteFile.of("font-license", "txt", license.readAllBytes()));
        }
        return files;
    }
}
