package waggle.web.player;

import org.teavm.jso.dom.html.HTMLDocument;

/** The entry point of the page's script. */
public final class WebPlayer {
    private WebPlayer() {}

    public static void main(String[] args) {
        HTMLDocument.current().getBody().setAttribute("data-screen", "loading");
    }
}
