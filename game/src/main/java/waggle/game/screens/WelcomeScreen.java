package waggle.game.screens;

import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import waggle.game.art.Pictures;
import waggle.game.engine.Display;
import waggle.game.session.Services;
import waggle.game.ui.ArtView;
import waggle.game.ui.Button;
import waggle.game.ui.Glyph;
import waggle.game.ui.Look;
import waggle.game.ui.Painter;
import waggle.game.ui.Sheet;

/** The first screen. */
final class WelcomeScreen extends Screen {
    private static final double BUTTON = 200;
    private static final double GAP = 16;
    private static final int LOGO_WIDTH = 612;

    private final Game game;
    private final Node logo;

    WelcomeScreen(Services services, Game game) {
        super(services);
        this.game = game;
        logo = ArtView.of(
                services.display(), LOGO_WIDTH, LOGO_WIDTH * 13 / 34, (width, height) -> Pictures.logo(width));
    }

    static void paintAhead() {
        Painter.later(() -> {
            Pictures.backdrop(Display.DESIGN_WIDTH, Display.DESIGN_HEIGHT);
            Pictures.logo(LOGO_WIDTH);
        });
    }

    @Override
    protected void build(Sheet sheet) {
        backdrop(sheet);
        boolean returning = !services.profile().progress().levels().isEmpty();
        Node label = Look.row(14, Glyph.PLAY.draw(30), Look.heading(returning ? "Continue" : "Play", 34));
        Button play = Look.sized(new Button("Play", label, 0, game::carryOn), 2 * BUTTON + GAP, 80);
        Node buttons = Look.column(
                GAP,
                play,
                pair(Glyph.GRID, "Levels", game::campaign, Glyph.PACK, "Packs", game::packs),
                pair(Glyph.DIE, "Classic", game::classic, Glyph.CALENDAR, "Daily board", game::daily),
                pair(
                        Glyph.QUESTION,
                        "How to play",
                        () -> new HelpScreen(services, this::show).show(),
                        Glyph.FOLDER,
                        "Open a flight",
                        game.visitors()::chooseFlight),
                pair(
                        Glyph.SLIDERS,
                        "Settings",
                        () -> new SettingsScreen(services, this::show).show(),
                        Glyph.CROSS,
                        "Quit",
                        game::quit));
        sheet.place(Look.column(14, logo, buttons), Pos.CENTER, new Insets(0, 0, 24, 0));
    }

    private static Node pair(
            Glyph glyph, String label, Runnable action, Glyph otherGlyph, String other, Runnable otherAction) {
        return Look.row(GAP, button(glyph, label, action), button(otherGlyph, other, otherAction));
    }

    private static Button button(Glyph glyph, String label, Runnable action) {
        return new Button(glyph, label, BUTTON, action).tinted(Look.CREAM);
    }

    /** Only points at the way out: a second Esc on the way back from a level must not close the game. */
    @Override
    protected void back() {
        rebuild("Quit");
    }
}
