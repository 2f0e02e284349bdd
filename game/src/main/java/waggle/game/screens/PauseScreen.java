package waggle.game.screens;

import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import waggle.game.saved.Action;
import waggle.game.session.Services;
import waggle.game.ui.Button;
import waggle.game.ui.Glyph;
import waggle.game.ui.Look;
import waggle.game.ui.Sheet;

/** The menu over a level that is paused. */
final class PauseScreen extends Screen {
    private static final double WIDTH = 300;

    private final Round round;

    PauseScreen(Services services, Round round) {
        super(services);
        this.round = round;
    }

    @Override
    protected void build(Sheet sheet) {
        VBox card = Look.card(
                14,
                Look.heading("Paused", 38),
                new Button(Glyph.PLAY, "Resume", WIDTH, round::resume),
                new Button(Glyph.RETRY, "Restart", WIDTH, round::restartAsked));
        round.proof()
                .ifPresent(proof ->
                        card.getChildren().add(new Button(Glyph.EYE, "Show me how", WIDTH, () -> round.watch(proof))));
        card.getChildren()
                .addAll(
                        new Button(
                                Glyph.QUESTION,
                                "How to play",
                                WIDTH,
                                () -> new HelpScreen(services, this::show).show()),
                        new Button(
                                Glyph.SLIDERS,
                                "Settings",
                                WIDTH,
                                () -> new SettingsScreen(services, this::show).show()),
                        new Button(
                                Glyph.GRID,
                                round.ways().out().label(),
                                WIDTH,
                                round.ways().out().action()));
        centre(sheet, card);
    }

    @Override
    protected boolean shortcut(KeyCode key) {
        if (services.bindings().binds(Action.RESTART, key)) {
            round.restartAsked();
        } else if (services.bindings().binds(Action.PAUSE, key)) {
            round.resume();
        } else {
            return super.shortcut(key);
        }
        return true;
    }

    @Override
    protected void back() {
        if (round.ways().escapeLeaves()) {
            round.ways().out().action().run();
        } else {
            round.resume();
        }
    }
}
