package waggle.game.screen;

import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import waggle.game.art.HudIcon;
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
        return host.handleMuteKey(key);
    }

    /** Adds the background, and a card in the middle of it. */
    final void addCentredCard(ScaledLayer layer, Node card) {
        host.addBackground(layer);
        layer.addAligned(card, Pos.CENTER, Insets.EMPTY);
    }

    final GameButton backButton() {
        return new GameButton("back", Glyph.LEFT, "Back", 140, this::back);
    }

    final Node icon(HudIcon icon, double size) {
        return ArtView.icon(host.display(), size, icon::image);
    }
}
