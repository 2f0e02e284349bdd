package waggle.web.player.screen;

import java.util.function.Consumer;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import waggle.game.player.profile.GameSettings;
import waggle.web.player.dom.Browser;
import waggle.web.player.dom.Dom;
import waggle.web.player.state.WebProfile;
import waggle.web.player.state.WebSettings;

/** Connects the controls of the settings screen to the player's profile. */
public final class SettingsForm {
    private static final int MOST_FILE_BYTES = 8 << 20;
    private static final double PERCENT = 100;

    private final WebProfile profile;

    /** {@code onChange} gets the settings after each change, and {@code onLoad} runs once a file has been loaded. */
    public SettingsForm(WebProfile profile, Consumer<WebSettings> onChange, Runnable onLoad) {
        this.profile = profile;
        Dom.byId("options").addEventListener("input", event -> {
            onChange.accept(read());
            fill();
        });
        Dom.onClick("save-progress", () -> Browser.download("waggle-progress.txt", profile.toFileText()));
        HTMLElement chooser = Dom.byId("progress-file");
        Dom.onClick("load-progress", chooser::click);
        chooser.addEventListener(
                "change",
                event -> Browser.readChosenFile(chooser, MOST_FILE_BYTES, text -> {
                    profile.load(text);
                    onLoad.run();
                }));
    }

    public void fill() {
        WebSettings settings = profile.settings();
        setSlider("effects-volume", settings.effectsVolume());
        setSlider("music-volume", settings.musicVolume());
        setSlider("game-speed", settings.speed());
        checkbox("mute").setChecked(settings.muted());
        checkbox("reduced-motion").setChecked(settings.reducedMotion());
        Dom.setValue("ghost", settings.ghost().name());
    }

    private static WebSettings read() {
        return new WebSettings(
                slider("effects-volume"),
                slider("music-volume"),
                checkbox("mute").isChecked(),
                slider("game-speed"),
                checkbox("reduced-motion").isChecked(),
                GameSettings.GhostMode.valueOf(Dom.value("ghost")));
    }

    private static void setSlider(String id, double share) {
        String percent = Long.toString(Math.round(share * PERCENT));
        Dom.setValue(id, percent);
        Dom.setText(id + "-value", percent + "%");
    }

    private static double slider(String id) {
        return Integer.parseInt(Dom.value(id)) / PERCENT;
    }

    private static HTMLInputElement checkbox(String id) {
        return (HTMLInputElement) Dom.byId(id);
    }
}
