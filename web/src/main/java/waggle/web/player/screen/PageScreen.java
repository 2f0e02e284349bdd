package waggle.web.player.screen;

import java.util.Locale;

/** What the page can show. Each has a section in the page, whose id is its name in lower case. */
public enum PageScreen {
    LOADING,
    FAILURE,
    MAP,
    PLAY,
    PAUSE,
    RESULT,
    SETTINGS;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
