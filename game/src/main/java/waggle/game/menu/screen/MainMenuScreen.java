package waggle.game.menu.screen;

import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import waggle.game.art.board.MenuImages;
import waggle.game.player.SettingsController;
import waggle.game.player.profile.PlayerProgress;
import waggle.game.ui.ArtView;
import waggle.game.ui.GameButton;
import waggle.game.ui.GameJobs;
import waggle.game.ui.Glyph;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.play.Display;

/** The first screen. */
public final class MainMenuScreen extends MenuScreen {
    private static final String QUIT_ID = "quit";
    private static final double BUTTON_WIDTH = 200;
    private static final double GAP = 16;
    private static final int LOGO_WIDTH = 612;

    /** What the buttons that leave this menu do. */
    public record MainMenuActions(
            Runnable play,
            Runnable showLevels,
            Runnable showPacks,
            Runnable design,
            Runnable playClassic,
            Runnable playDaily,
            Runnable raceFriend,
            Runnable quit) {}

    private final SettingsController settings;
    private final Supplier<PlayerProgress> progress;
    private final MainMenuActions actions;
    private final Node logo;

    public MainMenuScreen(
            MenuHost host, SettingsController settings, Supplier<PlayerProgress> progress, MainMenuActions actions) {
        super(host);
        this.settings = settings;
        this.progress = progress;
        this.actions = actions;
        logo = ArtView.of(
                host.display(),
                LOGO_WIDTH,
                MenuImages.logoHeight(LOGO_WIDTH),
                (width, height) -> MenuImages.logo(width));
    }

    public static void preloadImages() {
        GameJobs.GENERAL.run(
                () -> {
                    MenuImages.backdrop(Display.DESIGN_WIDTH, Display.DESIGN_HEIGHT);
                    MenuImages.logo(LOGO_WIDTH);
                },
                failure -> {
                    // The menu then paints the images itself, and reports the failure if it happens again.
                });
    }

    @Override
    protected void build(ScaledLayer layer) {
        host.addBackground(layer);
        boolean hasProgress = !progress.get().levels().isEmpty();
        GameButton play = new GameButton("play", hasProgress ? "Continue" : "Play", 0, actions.play()).styled("large");
        play.setGraphic(Glyph.PLAY.draw(30));
        UiTheme.sized(play, 3 * BUTTON_WIDTH + 2 * GAP, 80);
        Node buttons = UiTheme.column(
                GAP,
                play,
                UiTheme.row(
                        GAP,
                        button("design", Glyph.PENCIL, "Design", actions.design()),
                        button("levels", Glyph.GRID, "Levels", actions.showLevels()),
                        button("packs", Glyph.PACK, "Packs", actions.showPacks())),
                UiTheme.row(
                        GAP,
                        button("classic", Glyph.DIE, "Classic", actions.playClassic()),
                        button("daily", Glyph.CALENDAR, "Daily board", actions.playDaily()),
                        button("race-friend", Glyph.FLAG, "Race a friend", actions.raceFriend())),
                UiTheme.row(
                        GAP,
                        button("help", Glyph.QUESTION, "How to play", this::showHelp),
                        button("settings", Glyph.SLIDERS, "Settings", this::showSettings),
                        button(QUIT_ID, Glyph.CROSS, "Quit", actions.quit())));
        layer.addAligned(UiTheme.column(28, logo, buttons), Pos.CENTER, new Insets(0, 0, 24, 0));
    }

    private void showHelp() {
        new HelpScreen(host, this::show).show();
    }

    private void showSettings() {
        new SettingsScreen(host, settings, this::show).show();
    }

    private static GameButton button(String id, Glyph glyph, String label, Runnable action) {
        return new GameButton(id, glyph, label, BUTTON_WIDTH, action).styled("cream");
    }

    /** Selects Quit without pressing it: an extra Esc after leaving a level must not close the game. */
    @Override
    protected void back() {
        rebuild(QUIT_ID);
    }
}
