package waggle.game.screen;

import java.util.function.IntConsumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;
import waggle.game.art.HudIcon;
import waggle.game.audio.SoundEffect;
import waggle.game.levelscene.GameServices;
import waggle.game.profile.GameAction;
import waggle.game.ui.ArtView;
import waggle.game.ui.Glyph;
import waggle.game.ui.MenuButton;
import waggle.game.ui.MenuScene;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;

/** A menu with the game's sounds and the pieces that its screens have in common. */
abstract class MenuScreen extends MenuScene {
    private static final Color SHADE = Color.web("#2b1706", 0.5);

    final GameServices services;

    MenuScreen(GameServices services) {
        super(services.engine().pane());
        this.services = services;
    }

    final void show() {
        services.engine().showMenu(this);
    }

    @Override
    protected final void playFeedback(boolean pressed) {
        services.audio().play(pressed ? SoundEffect.MENU_CONFIRM : SoundEffect.MENU_MOVE);
    }

    @Override
    protected boolean handleShortcut(KeyCode key) {
        boolean mute = services.bindings().binds(GameAction.MUTE, key);
        if (mute) {
            services.toggleMute();
        }
        return mute;
    }

    /** Lays what lies behind a screen's content: the level in play, darkened, or else the landscape. */
    final void backdrop(ScaledLayer sheet) {
        if (services.engine().gameScene().getGameWorld().getEntities().isEmpty()) {
            sheet.setBackground(null);
            sheet.getChildren().add(services.landscape());
        } else {
            sheet.setBackground(UiTheme.flatBackground(SHADE, 0));
        }
    }

    /** Puts a card in the middle of the backdrop. */
    final void centre(ScaledLayer sheet, Node card) {
        backdrop(sheet);
        sheet.addAligned(card, Pos.CENTER, Insets.EMPTY);
    }

    final MenuButton backButton() {
        return new MenuButton(Glyph.LEFT, "Back", 140, this::back);
    }

    final Node icon(HudIcon icon, double size) {
        return ArtView.icon(services.display(), size, icon::image);
    }

    /** Buttons to turn to the page before and the page after, round the page's number. */
    static HBox pager(int page, int pages, IntConsumer turnTo) {
        HBox pager = UiTheme.row(
                14,
                new MenuButton(Glyph.LEFT, () -> turnTo.accept(Math.floorMod(page - 1, pages))),
                UiTheme.outlined((page + 1) + " / " + pages, 22, UiTheme.CREAM),
                new MenuButton(Glyph.RIGHT, () -> turnTo.accept((page + 1) % pages)));
        return pages > 1 ? pager : UiTheme.row(0);
    }
}
