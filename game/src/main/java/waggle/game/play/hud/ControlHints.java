package waggle.game.play.hud;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import waggle.game.input.GameAction;
import waggle.game.input.KeyCodeBindings;
import waggle.game.ui.ControlPrompts;
import waggle.game.ui.GameButton;
import waggle.game.ui.GamepadCaps;
import waggle.game.ui.Glyph;
import waggle.game.ui.MeterBar;
import waggle.game.ui.NodeCache;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.play.Attempt;
import waggle.levels.play.HudValues;

/** The controls along the bottom: the hint, the keys and the launch button while aiming, and fast-forward in flight. */
final class ControlHints {
    private static final Insets MARGIN = new Insets(0, 14, 12, 14);
    private static final double HINT_WIDTH = 830;

    private final Attempt attempt;
    private final Node hint;
    private final Node launchControls;
    private final Node steeringHint;
    private final Node replayLabel;
    private final GameButton fastForwardButton;
    private final MeterBar power = new MeterBar("Launch power", 170, 18);

    /** {@code lowHive} moves the hint up, out of the way of a hive near the bottom of the window. */
    ControlHints(ScaledLayer layer, Attempt attempt, ControlPrompts prompts, Hud.HudActions actions, boolean lowHive) {
        this.attempt = attempt;
        hint = hint(attempt.level().hint(), prompts);
        layer.addAligned(hint, lowHive ? Pos.TOP_CENTER : Pos.BOTTOM_CENTER, new Insets(68, 0, 12, 0));
        steeringHint = panel(prompts.byDevice(
                () -> UiTheme.row(6, turnKeys(prompts.keys()), UiTheme.text("or hold the pointer to steer", 17)),
                family -> UiTheme.row(6, GamepadCaps.stick(), UiTheme.text("Push the stick to steer", 17))));
        layer.addAligned(steeringHint, Pos.BOTTOM_CENTER, MARGIN);
        replayLabel = panel(UiTheme.row(
                8,
                Glyph.EYE.draw(22),
                UiTheme.text("Replay", 20),
                prompts.cap(GameAction.RESTART),
                UiTheme.text("to fly it yourself", 17)));
        layer.addAligned(replayLabel, Pos.BOTTOM_LEFT, MARGIN);
        GameButton launch = new GameButton("launch", "Launch", 170, actions::launch)
                .styled("yellow")
                .onHud();
        launch.setGraphic(
                prompts.byDevice(() -> Glyph.PLAY.draw(22), family -> GamepadCaps.of(family, GameAction.LAUNCH)));
        launchControls = UiTheme.column(7, power, NodeCache.cached(launch));
        layer.addAligned(launchControls, Pos.BOTTOM_RIGHT, MARGIN);
        Node label = UiTheme.row(
                8,
                Glyph.FAST.draw(22),
                prompts.byDevice(
                        () -> UiTheme.ellipsize(
                                UiTheme.text("Hold " + prompts.keys().name(GameAction.FAST), 17), 76),
                        family -> GamepadCaps.of(family, GameAction.FAST)));
        fastForwardButton = new GameButton("fast-forward", "Fast-forward", 126, () -> {})
                .showing(label)
                .styled("cream")
                .onHud();
        layer.addAligned(NodeCache.cached(fastForwardButton), Pos.BOTTOM_RIGHT, MARGIN);
    }

    private static Node hint(String text, ControlPrompts prompts) {
        VBox lines = UiTheme.column(4);
        if (!text.isBlank()) {
            lines.getChildren().add(UiTheme.paragraph(text, 19, HINT_WIDTH, 3));
        }
        Node aim = prompts.byDevice(() -> turnKeys(prompts.keys()), family -> GamepadCaps.stick());
        Node launch = prompts.byDevice(
                () -> caption("launch as the power swings,  or drag and let go"),
                family -> caption("launch as the power swings"));
        lines.getChildren().add(UiTheme.row(6, aim, caption("aim   "), prompts.cap(GameAction.LAUNCH), launch));
        return panel(lines);
    }

    private static Node caption(String text) {
        return UiTheme.text(text, 16, UiTheme.LIGHT_BROWN);
    }

    private static Node turnKeys(KeyCodeBindings keys) {
        return UiTheme.row(
                3,
                Stream.of(GameAction.UP, GameAction.LEFT, GameAction.DOWN, GameAction.RIGHT)
                        .map(action -> UiTheme.keyCap(keys.name(action)))
                        .toArray(Node[]::new));
    }

    private static Node panel(Node content) {
        var panel = new StackPane(content);
        UiTheme.styled(panel, "panel");
        panel.setPadding(new Insets(9, 18, 12, 18));
        panel.setMouseTransparent(true);
        return NodeCache.cached(panel);
    }

    void hide() {
        List.of(hint, launchControls, steeringHint, replayLabel, fastForwardButton)
                .forEach(prompt -> prompt.setOpacity(0));
    }

    boolean isFastPressed() {
        return fastForwardButton.isPressed();
    }

    /** The steering hint is shown only if {@code firstFlight} is true. */
    void update(boolean firstFlight) {
        hint.setVisible(attempt.isAiming() && !attempt.aim().hasStarted());
        launchControls.setVisible(attempt.isAiming());
        replayLabel.setVisible(attempt.isWatching() && !attempt.isOver());
        fastForwardButton.setVisible(attempt.isFlying());
        steeringHint.setVisible(firstFlight && HudValues.hasJustLaunched(attempt));
        if (attempt.isAiming()) {
            power.set(attempt.aim().power());
        }
    }
}
