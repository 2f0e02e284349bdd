package waggle.game.screen;

import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import waggle.game.art.HudIcon;
import waggle.game.gamepad.GamepadButton;
import waggle.game.input.GamepadBindings;
import waggle.game.input.GamepadCaps;
import waggle.game.profile.GameAction;
import waggle.game.ui.ArtView;
import waggle.game.ui.GameButton;
import waggle.game.ui.Glyph;
import waggle.game.ui.MenuScene;
import waggle.game.ui.ScaledLayer;
import waggle.levels.model.Theme;

/** The base of the game's screens, with the controls that they have in common. */
abstract class MenuScreen extends MenuScene {
    final MenuHost host;

    MenuScreen(MenuHost host) {
        super(host.pane());
        this.host = host;
    }

    /** Whose tune plays when the screen is shown outside a level. */
    Theme theme() {
        return Theme.MEADOW;
    }

    final void show() {
        host.show(this);
    }

    @Override
    protected final void playFeedback(boolean pressed) {
        host.playClick(pressed);
    }

    @Override
    protected boolean handleShortcut(KeyCode key) {
        return Stream.of(GameAction.values())
                .anyMatch(action -> host.prompts().keys().binds(action, key) && perform(action));
    }

    @Override
    protected final void handleSpareButton(GamepadButton button) {
        GamepadBindings.actionOf(button).ifPresent(this::perform);
    }

    /** Does an action whose key or button was pressed. Returns whether this screen has a use for it. */
    boolean perform(GameAction action) {
        if (action == GameAction.MUTE) {
            host.toggleMute();
        }
        return action == GameAction.MUTE;
    }

    /** Adds the background, and a card in the middle of it. */
    final void addCentredCard(ScaledLayer layer, Node card) {
        host.addBackground(layer);
        layer.addAligned(card, Pos.CENTER, Insets.EMPTY);
    }

    final GameButton backButton() {
        var back = new GameButton("back", "Back", 140, this::back);
        back.setGraphic(
                host.prompts().byDevice(() -> Glyph.LEFT.draw(22), family -> GamepadCaps.of(family, GamepadButton.B)));
        return back;
    }

    final Node icon(HudIcon icon, double size) {
        return ArtView.icon(host.display(), size, icon::image);
    }
}
