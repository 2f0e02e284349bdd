package waggle.game.hud;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.InterpolatedFlight;
import waggle.game.input.KeyCodeBindings;
import waggle.game.profile.GameAction;
import waggle.game.ui.Glyph;
import waggle.game.ui.MenuButton;
import waggle.game.ui.MeterBar;
import waggle.game.ui.NodeCache;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.flight.Flight;

/** Along the bottom: the hint, the keys and the launch button while aiming, and fast-forward in flight. */
final class ControlHints {
    private static final Insets CORNER = new Insets(0, 14, 12, 14);
    private static final double HINT_WIDTH = 830;
    /** The advice on steering stays this long into a flight. */
    private static final double STEERING_ADVICE_TICKS = 2.0 * Flight.TICKS_PER_SECOND;

    private final Attempt attempt;
    private final Node hint;
    private final Node launcher;
    private final Node steering;
    private final Node replayLabel;
    private final MenuButton fast;
    private final MeterBar power = new MeterBar(170, 18, UiTheme.AMBER);

    /** {@code lowHive} moves the hint up, out of the way of a hive near the bottom of the window. */
    ControlHints(ScaledLayer sheet, Attempt attempt, KeyCodeBindings keys, Hud.HudActions commands, boolean lowHive) {
        this.attempt = attempt;
        hint = hint(attempt.level().hint(), keys);
        sheet.addAligned(hint, lowHive ? Pos.TOP_CENTER : Pos.BOTTOM_CENTER, new Insets(68, 0, 12, 0));
        steering = strip(UiTheme.row(6, turnKeys(keys), UiTheme.text("or hold the pointer to steer", 17)));
        sheet.addAligned(steering, Pos.BOTTOM_CENTER, CORNER);
        replayLabel = strip(UiTheme.row(
                8,
                Glyph.EYE.draw(22),
                UiTheme.text("Replay", 20),
                UiTheme.keyCap(keys.name(GameAction.RESTART)),
                UiTheme.text("to fly it yourself", 17)));
        sheet.addAligned(replayLabel, Pos.BOTTOM_LEFT, CORNER);
        MenuButton launch = new MenuButton("launch", Glyph.PLAY, "Launch", 170, commands::launch)
                .tinted(UiTheme.YELLOW)
                .standalone();
        launcher = UiTheme.column(7, power, NodeCache.cached(launch));
        sheet.addAligned(launcher, Pos.BOTTOM_RIGHT, CORNER);
        Node face = UiTheme.row(
                8, Glyph.FAST.draw(22), UiTheme.ellipsize(UiTheme.text("Hold " + keys.name(GameAction.FAST), 17), 76));
        fast = new MenuButton("fast-forward", "Fast-forward", face, 126, () -> {})
                .tinted(UiTheme.CREAM)
                .standalone();
        sheet.addAligned(NodeCache.cached(fast), Pos.BOTTOM_RIGHT, CORNER);
    }

    private static Node hint(String words, KeyCodeBindings keys) {
        VBox lines = UiTheme.column(4);
        if (!words.isBlank()) {
            lines.getChildren().add(UiTheme.paragraph(words, 19, HINT_WIDTH, 3));
        }
        lines.getChildren()
                .add(UiTheme.row(
                        6,
                        turnKeys(keys),
                        UiTheme.text("aim   ", 16, UiTheme.LIGHT_BROWN),
                        UiTheme.keyCap(keys.name(GameAction.LAUNCH)),
                        UiTheme.text("launch as the power swings,  or drag and let go", 16, UiTheme.LIGHT_BROWN)));
        return strip(lines);
    }

    private static Node turnKeys(KeyCodeBindings keys) {
        return UiTheme.row(
                3,
                Stream.of(GameAction.UP, GameAction.LEFT, GameAction.DOWN, GameAction.RIGHT)
                        .map(action -> UiTheme.keyCap(keys.name(action)))
                        .toArray(Node[]::new));
    }

    private static Node strip(Node content) {
        var strip = new StackPane(content);
        strip.setBackground(UiTheme.raisedBackground(UiTheme.CREAM, 20));
        strip.setPadding(new Insets(9, 18, 12, 18));
        strip.setMouseTransparent(true);
        return NodeCache.cached(strip);
    }

    void hide() {
        List.of(hint, launcher, steering, replayLabel, fast).forEach(prompt -> prompt.setOpacity(0));
    }

    boolean isFastPressed() {
        return fast.isPressed();
    }

    /** {@code newcomer} is whether the player has yet to be told how to steer. */
    void update(boolean newcomer) {
        InterpolatedFlight bee = attempt.bee();
        hint.setVisible(attempt.isAiming() && !attempt.aim().hasStarted());
        launcher.setVisible(attempt.isAiming());
        replayLabel.setVisible(attempt.isWatching() && !attempt.isOver());
        fast.setVisible(attempt.isFlying());
        steering.setVisible(newcomer
                && bee != null
                && attempt.isFlying()
                && !attempt.isWatching()
                && bee.flight().ticks() < STEERING_ADVICE_TICKS);
        if (attempt.isAiming()) {
            power.set(attempt.aim().power());
        }
    }
}
