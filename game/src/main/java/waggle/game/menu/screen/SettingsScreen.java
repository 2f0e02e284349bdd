package waggle.game.menu.screen;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import waggle.game.player.SettingsController;
import waggle.game.player.profile.GameSettings;
import waggle.game.ui.GameButton;
import waggle.game.ui.Glyph;
import waggle.game.ui.Labels;
import waggle.game.ui.OptionRow;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;

/** The settings for sound, the window and accessibility. Each change is saved at once. */
public final class SettingsScreen extends MenuScreen {
    private final SettingsController settings;
    private final Runnable back;

    public SettingsScreen(MenuHost host, SettingsController settings, Runnable back) {
        super(host);
        this.settings = settings;
        this.back = back;
    }

    @Override
    protected void build(ScaledLayer layer) {
        GameSettings now = settings.current();
        Node options = UiTheme.column(
                4,
                OptionRow.slider(
                        "effects-volume",
                        "Effects",
                        now.effectsVolume(),
                        volume -> settings.set("effectsVolume", volume)),
                OptionRow.slider(
                        "music-volume", "Music", now.musicVolume(), volume -> settings.set("musicVolume", volume)),
                OptionRow.toggle("mute", "Mute", now.muted(), on -> settings.set("muted", on)),
                OptionRow.toggle("full-screen", "Full screen", now.fullScreen(), on -> settings.set("fullScreen", on)),
                OptionRow.choice(
                        "game-speed",
                        "Game speed",
                        List.of(0.5, 0.75, 1.0),
                        now.speed(),
                        speed -> Math.round(speed * 100) + "%",
                        speed -> settings.set("speed", speed)),
                OptionRow.toggle(
                        "reduced-motion",
                        "Reduced motion",
                        now.reducedMotion(),
                        on -> settings.set("reducedMotion", on)),
                OptionRow.choice(
                        "ghost",
                        "Ghost",
                        List.of(GameSettings.GhostMode.values()),
                        now.ghost(),
                        SettingsScreen::name,
                        ghost -> settings.set("ghost", ghost)));
        GameButton keys = new GameButton(
                "change-keys",
                Glyph.SLIDERS,
                "Change keys",
                220,
                () -> new KeyBindingsScreen(host, settings, this::show).show());
        addCentredCard(
                layer, UiTheme.card(18, Labels.of("Settings", "title"), options, UiTheme.row(16, backButton(), keys)));
    }

    private static String name(GameSettings.GhostMode ghost) {
        return switch (ghost) {
            case BEST -> "My best flight";
            case PROOF -> "The level's proof";
            case OFF -> "Off";
        };
    }

    @Override
    protected boolean handleShortcut(KeyCode key) {
        boolean used = super.handleShortcut(key);
        if (used) {
            rebuild();
        }
        return used;
    }

    @Override
    protected void back() {
        back.run();
    }
}
