package waggle.game.screen;

import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import waggle.game.art.MenuImages;
import waggle.game.fxgl.Display;
import waggle.game.levelscene.GameServices;
import waggle.game.ui.ArtView;
import waggle.game.ui.BackgroundExecutor;
import waggle.game.ui.Glyph;
import waggle.game.ui.MenuButton;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;

/** The first screen. */
final class MainMenuScreen extends MenuScreen {
    private static final double BUTTON = 200;
    private static final double GAP = 16;
    private static final int LOGO_WIDTH = 612;

    private final ScreenNavigator navigator;
    private final Node logo;

    MainMenuScreen(GameServices services, ScreenNavigator navigator) {
        super(services);
        this.navigator = navigator;
        logo = ArtView.of(
                services.display(), LOGO_WIDTH, LOGO_WIDTH * 13 / 34, (width, height) -> MenuImages.logo(width));
    }

    static void preloadImages() {
        BackgroundExecutor.execute(() -> {
            MenuImages.backdrop(Display.DESIGN_WIDTH, Display.DESIGN_HEIGHT);
            MenuImages.logo(LOGO_WIDTH);
        });
    }

    @Override
    protected void build(ScaledLayer sheet) {
        backdrop(sheet);
        boolean returning = !services.profile().progress().levels().isEmpty();
        Node label = UiTheme.row(14, Glyph.PLAY.draw(30), UiTheme.heading(returning ? "Continue" : "Play", 34));
        MenuButton play =
                UiTheme.sized(new MenuButton("Play", label, 0, navigator::continuePlaying), 2 * BUTTON + GAP, 80);
        Node buttons = UiTheme.column(
                GAP,
                play,
                pair(Glyph.GRID, "Levels", navigator::showCampaign, Glyph.PACK, "Packs", navigator::showPacks),
                pair(Glyph.DIE, "Classic", navigator::playClassic, Glyph.CALENDAR, "Daily board", navigator::playDaily),
                pair(
                        Glyph.QUESTION,
                        "How to play",
                        () -> new HelpScreen(services, this::show).show(),
                        Glyph.FOLDER,
                        "Open a flight",
                        navigator.fileOpener()::chooseFlight),
                pair(
                        Glyph.SLIDERS,
                        "Settings",
                        () -> new SettingsScreen(services, this::show).show(),
                        Glyph.CROSS,
                        "Quit",
                        navigator::quit));
        sheet.addAligned(UiTheme.column(14, logo, buttons), Pos.CENTER, new Insets(0, 0, 24, 0));
    }

    private static Node pair(
            Glyph glyph, String label, Runnable action, Glyph otherGlyph, String other, Runnable otherAction) {
        return UiTheme.row(GAP, button(glyph, label, action), button(otherGlyph, other, otherAction));
    }

    private static MenuButton button(Glyph glyph, String label, Runnable action) {
        return new MenuButton(glyph, label, BUTTON, action).tinted(UiTheme.CREAM);
    }

    /** Only points at the way out: a second Esc on the way back from a level must not close the game. */
    @Override
    protected void back() {
        rebuild("Quit");
    }
}
