package waggle.game.screen;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import waggle.game.levelscene.GameServices;
import waggle.game.profile.GameSettings;
import waggle.game.ui.Glyph;
import waggle.game.ui.MenuButton;
import waggle.game.ui.OptionRow;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;

/** Sound, the window, and help for more players. Each change is saved at once. */
final class SettingsScreen extends MenuScreen {
    private final Runnable back;

    SettingsScreen(GameServices services, Runnable back) {
        super(services);
        this.back = back;
    }

    @Override
    protected void build(ScaledLayer sheet) {
        GameSettings now = services.settings();
        Node options = UiTheme.column(
                4,
                OptionRow.slider("Effects", now.effectsVolume(), volume -> services.set("effectsVolume", volume)),
                OptionRow.slider("Music", now.musicVolume(), volume -> services.set("musicVolume", volume)),
                OptionRow.toggle("Mute", now.muted(), on -> services.set("muted", on)),
                OptionRow.toggle("Full screen", now.fullScreen(), on -> services.set("fullScreen", on)),
                OptionRow.choice(
                        "Game speed",
                        List.of(0.5, 0.75, 1.0),
                        now.speed(),
                        speed -> Math.round(speed * 100) + "%",
                        speed -> services.set("speed", speed)),
                OptionRow.toggle("Reduced motion", now.reducedMotion(), on -> services.set("reducedMotion", on)),
                OptionRow.choice(
                        "Ghost",
                        List.of(GameSettings.GhostMode.values()),
                        now.ghost(),
                        SettingsScreen::name,
                        ghost -> services.set("ghost", ghost)));
        MenuButton keys = new MenuButton(
                Glyph.SLIDERS, "Change keys", 220, () -> new KeyBindingsScreen(services, this::show).show());
        centre(sheet, UiTheme.card(18, UiTheme.heading("Settings", 38), options, UiTheme.row(16, backButton(), keys)));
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
