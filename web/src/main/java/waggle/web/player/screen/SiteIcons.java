package waggle.web.player.screen;

import java.util.Locale;
import java.util.Objects;
import org.teavm.jso.dom.html.HTMLElement;
import waggle.levels.model.Medal;
import waggle.web.data.WebSite;
import waggle.web.player.dom.Browser;
import waggle.web.player.dom.Dom;
import waggle.web.player.dom.SiteLoader;

/** Puts the site's own pictures and font into the page. */
public final class SiteIcons {
    private final WebSite site;

    public SiteIcons(WebSite site) {
        this.site = site;
    }

    /** Loads the font, and gives each image with a {@code data-icon} its picture. A hidden image loads when it shows. */
    public void fillPage() {
        Browser.addFont("Waggle", url(WebSite.FONT));
        for (HTMLElement image : Dom.all(Dom.body(), "img[data-icon]")) {
            set(image, image.getAttribute("data-icon"));
        }
    }

    void set(HTMLElement image, String name) {
        Dom.setAttribute(image, "src", url(name));
    }

    void setMedal(HTMLElement image, Medal medal) {
        set(image, medal == Medal.NONE ? "no-medal" : medal.name().toLowerCase(Locale.ROOT));
    }

    private String url(String name) {
        return SiteLoader.url(Objects.requireNonNull(site.files().get(name)));
    }
}
