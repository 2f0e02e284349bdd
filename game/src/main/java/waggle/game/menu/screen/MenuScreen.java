package waggle.game.menu.screen;

import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import waggle.game.art.sprite.HudIcon;
import waggle.game.input.GameAction;
import waggle.game.input.GamepadBindings;
import waggle.game.input.gamepad.GamepadButton;
import waggle.game.ui.ArtView;
import waggle.game.ui.GameButton;
import waggle.game.ui.GamepadCaps;
import waggle.game.ui.Glyph;
import waggle.game.ui.MenuScene;
import waggle.game.ui.ScaledLayer;
import waggle.levels.model.Theme;

/** The base of the game's screens, with the controls that they have in common. */
public abstract class MenuScreen extends MenuScene {
    protected final MenuHost host;

    protected MenuScreen(MenuHost host) {
        super(host.pane());
        this.host = host;
    }

    /** The theme whose tune plays when the screen is shown outside a level. */
    public Theme theme() {
        return Theme.MEADOW;
    }

    public final void show() {
        host.show(this);
    }

    @Override
    protected final void playFeedback(boolean pressed) {
        host.playClick(pressed);
    }

    @Override
    protected void paste() {
        host.paste();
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

    /** Performs an action whose key or button was pressed. Returns whether this screen handles the action. */
    protected boolean perform(GameAction action) {
        if (action == GameAction.MUTE) {
            host.toggleMute();
        }
        return action == GameAction.MUTE;
    }

    /** Adds the background, and a card in the middle of it. */
    protected final void addCentredCard(ScaledLayer layer, Node card) {
        host.addBackground(layer);
        layer.addAligned(card, Pos.CENTER, Insets.EMPTY);
    }

    protected final GameButton backButton() {
        var back = new GameButton("back", "Back", 140, this::back);
        back.setGraphic(
                host.prompts().byDevice(() -> Glyph.LEFT.draw(22), family -> GamepadCaps.of(family, GamepadButton.B)));
        return back;
    }

    protected final Node icon(HudIcon icon, double size) {
        return ArtView.icon(host.display(), size, icon::image);
    }
}
