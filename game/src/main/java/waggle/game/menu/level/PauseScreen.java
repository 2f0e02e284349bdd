package waggle.game.menu.level;

import javafx.scene.layout.VBox;
import waggle.game.input.GameAction;
import waggle.game.menu.screen.HelpScreen;
import waggle.game.menu.screen.MenuHost;
import waggle.game.menu.screen.MenuScreen;
import waggle.game.menu.screen.SettingsScreen;
import waggle.game.player.SettingsController;
import waggle.game.ui.GameButton;
import waggle.game.ui.Glyph;
import waggle.game.ui.Labels;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;

/** The menu over a level that is paused. */
final class PauseScreen extends MenuScreen {
    private static final double WIDTH = 300;

    private final SettingsController settings;
    private final LevelController controller;

    PauseScreen(MenuHost host, SettingsController settings, LevelController controller) {
        super(host);
        this.settings = settings;
        this.controller = controller;
    }

    @Override
    protected void build(ScaledLayer layer) {
        VBox card = UiTheme.card(
                14,
                Labels.of("Paused", "title"),
                new GameButton("resume", Glyph.PLAY, "Resume", WIDTH, controller::resume),
                new GameButton("restart", Glyph.RETRY, "Restart", WIDTH, controller::restart));
        controller
                .proof()
                .ifPresent(proof -> card.getChildren()
                        .add(new GameButton(
                                "show-proof", Glyph.EYE, "Show me how", WIDTH, () -> controller.watch(proof))));
        Runnable remix = controller.navigation().remix();
        if (remix != null) {
            card.getChildren().add(new GameButton("remix", Glyph.PENCIL, "Remix", WIDTH, remix));
        }
        card.getChildren()
                .addAll(
                        new GameButton(
                                "help",
                                Glyph.QUESTION,
                                "How to play",
                                WIDTH,
                                () -> new HelpScreen(host, this::show).show()),
                        new GameButton(
                                "settings",
                                Glyph.SLIDERS,
                                "Settings",
                                WIDTH,
                                () -> new SettingsScreen(host, settings, this::show).show()),
                        new GameButton(
                                "exit",
                                Glyph.GRID,
                                controller.navigation().exit().label(),
                                WIDTH,
                                controller.navigation().exit().action()));
        addCentredCard(layer, card);
    }

    @Override
    protected boolean perform(GameAction action) {
        switch (action) {
            case RESTART -> controller.restart();
            case PAUSE -> controller.resume();
            default -> {
                return super.perform(action);
            }
        }
        return true;
    }

    @Override
    protected void back() {
        if (controller.navigation().escapeExits()) {
            controller.navigation().exit().action().run();
        } else {
            controller.resume();
        }
    }
}
