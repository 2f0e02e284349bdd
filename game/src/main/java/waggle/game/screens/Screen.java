package waggle.game.screens;

import java.util.function.IntConsumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;
import waggle.game.art.Icon;
import waggle.game.saved.Action;
import waggle.game.session.Services;
import waggle.game.sound.Sound;
import waggle.game.ui.ArtView;
import waggle.game.ui.Button;
import waggle.game.ui.Glyph;
import waggle.game.ui.Look;
import waggle.game.ui.Menu;
import waggle.game.ui.Sheet;

/** A menu with the game's sounds and the pieces that its screens have in common. */
abstract class Screen extends Menu {
    private static final Color SHADE = Color.web("#2b1706", 0.5);

    final Services services;

    Screen(Services services) {
        super(services.engine().pane());
        this.services = services;
    }

    final void show() {
        services.engine().show(this);
    }

    @Override
    protected final void acknowledge(boolean pressed) {
        services.sounds().play(pressed ? Sound.MENU_CONFIRM : Sound.MENU_MOVE);
    }

    @Override
    protected boolean shortcut(KeyCode key) {
        boolean mute = services.bindings().binds(Action.MUTE, key);
        if (mute) {
            services.toggleMute();
        }
        return mute;
    }

    /** Lays what lies behind a screen's content: the level in play, darkened, or else the landscape. */
    final void backdrop(Sheet sheet) {
        if (services.engine().gameScene().getGameWorld().getEntities().isEmpty()) {
            sheet.setBackground(null);
            sheet.getChildren().add(services.landscape());
        } else {
            sheet.setBackground(Look.patch(SHADE, 0));
        }
    }

    /** Puts a card in the middle of the backdrop. */
    final void centre(Sheet sheet, Node card) {
        backdrop(sheet);
        sheet.place(card, Pos.CENTER, Insets.EMPTY);
    }

    final Button backButton() {
        return new Button(Glyph.LEFT, "Back", 140, this::back);
    }

    final Node icon(Icon icon, double size) {
        return ArtView.icon(services.display(), size, icon::image);
    }

    /** Buttons to turn to the page before and the page after, round the page's number. */
    static HBox pager(int page, int pages, IntConsumer turnTo) {
        HBox pager = Look.row(
                14,
                new Button(Glyph.LEFT, () -> turnTo.accept(Math.floorMod(page - 1, pages))),
                Look.outlined((page + 1) + " / " + pages, 22, Look.CREAM),
                new Button(Glyph.RIGHT, () -> turnTo.accept((page + 1) % pages)));
        return pages > 1 ? pager : Look.row(0);
    }
}
