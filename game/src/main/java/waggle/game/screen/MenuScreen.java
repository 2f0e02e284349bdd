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

/** A menu with the game's sounds and the pieces that its screens have in common. */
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

    /** Puts a card in the middle of the backdrop. */
    final void centre(ScaledLayer sheet, Node card) {
        host.addBackground(sheet);
        sheet.addAligned(card, Pos.CENTER, Insets.EMPTY);
    }

    final MenuButton backButton() {
        return new MenuButton("back", Glyph.LEFT, "Back", 140, this::back);
    }

    final Node icon(HudIcon icon, double size) {
        return ArtView.icon(host.display(), size, icon::image);
    }

    /** Buttons to turn to the page before and the page after, round the page's number. */
    static HBox pager(int page, int pages, IntConsumer turnTo) {
        HBox pager = UiTheme.row(
                14,
                new MenuButton("previous-page", Glyph.LEFT, () -> turnTo.accept(Math.floorMod(page - 1, pages))),
                UiTheme.outlined((page + 1) + " / " + pages, 22, UiTheme.CREAM),
                new MenuButton("next-page", Glyph.RIGHT, () -> turnTo.accept((page + 1) % pages)));
        return pages > 1 ? pager : UiTheme.row(0);
    }
}
