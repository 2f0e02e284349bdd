package waggle.game.screen;

import java.util.function.IntConsumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import waggle.game.art.HudIcon;
import waggle.game.ui.ArtView;
import waggle.game.ui.Glyph;
import waggle.game.ui.MenuButton;
import waggle.game.ui.MenuScene;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;

/** The base of the game's screens, with the widgets that they have in common. */
abstract class MenuScreen extends MenuScene {
    final MenuHost host;

    MenuScreen(MenuHost host) {
        super(host.pane());
        this.host = host;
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

    final MenuButton backButton() {
        return new MenuButton("back", Glyph.LEFT, "Back", 140, this::back);
    }

    final Node icon(HudIcon icon, double size) {
        return ArtView.icon(host.display(), size, icon::image);
    }

    /** The page number between buttons for the previous and next page. */
    static HBox pager(int page, int pages, IntConsumer showPage) {
        HBox pager = UiTheme.row(
                14,
                new MenuButton("previous-page", Glyph.LEFT, () -> showPage.accept(Math.floorMod(page - 1, pages))),
                UiTheme.outlined((page + 1) + " / " + pages, 22, UiTheme.CREAM),
                new MenuButton("next-page", Glyph.RIGHT, () -> showPage.accept((page + 1) % pages)));
        return pages > 1 ? pager : UiTheme.row(0);
    }
}
