package waggle.game.hud;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import waggle.game.control.Bindings;
import waggle.game.play.Attempt;
import waggle.game.play.Flyer;
import waggle.game.saved.Action;
import waggle.game.ui.Button;
import waggle.game.ui.Glyph;
import waggle.game.ui.Look;
import waggle.game.ui.Meter;
import waggle.game.ui.NodeCache;
import waggle.game.ui.Sheet;
import waggle.levels.flight.Flight;

/** Along the bottom: the hint, the keys and the launch button while aiming, and fast-forward in flight. */
final class Prompts {
    private static final Insets CORNER = new Insets(0, 14, 12, 14);
    private static final double HINT_WIDTH = 830;
    /** The advice on steering stays this long into a flight. */
    private static final double STEERING_ADVICE_TICKS = 2.0 * Flight.TICKS_PER_SECOND;

    private final Attempt attempt;
    private final Node hint;
    private final Node launcher;
    private final Node steering;
    private final Node replayLabel;
    private final Button fast;
    private final Meter power = new Meter(170, 18, Look.AMBER);

    /** {@code lowHive} moves the hint up, out of the way of a hive near the bottom of the window. */
    Prompts(Sheet sheet, Attempt attempt, Bindings keys, Hud.Commands commands, boolean lowHive) {
        this.attempt = attempt;
        hint = hint(attempt.level().hint(), keys);
        sheet.place(hint, lowHive ? Pos.TOP_CENTER : Pos.BOTTOM_CENTER, new Insets(68, 0, 12, 0));
        steering = strip(Look.row(6, turnKeys(keys), Look.text("or hold the pointer to steer", 17)));
        sheet.place(steering, Pos.BOTTOM_CENTER, CORNER);
        replayLabel = strip(Look.row(
                8,
                Glyph.EYE.draw(22),
                Look.text("Replay", 20),
                Look.keyCap(keys.name(Action.RESTART)),
                Look.text("to fly it yourself", 17)));
        sheet.place(replayLabel, Pos.BOTTOM_LEFT, CORNER);
        Button launch = new Button(Glyph.PLAY, "Launch", 170, commands::launch)
                .tinted(Look.HONEY)
                .standalone();
        launcher = Look.column(7, power, NodeCache.cached(launch));
        sheet.place(launcher, Pos.BOTTOM_RIGHT, CORNER);
        Node face = Look.row(8, Glyph.FAST.draw(22), Look.fit(Look.text("Hold " + keys.name(Action.FAST), 17), 76));
        fast = new Button("Fast-forward", face, 126, () -> {})
                .tinted(Look.CREAM)
                .standalone();
        sheet.place(NodeCache.cached(fast), Pos.BOTTOM_RIGHT, CORNER);
    }

    private static Node hint(String words, Bindings keys) {
        VBox lines = Look.column(4);
        if (!words.isBlank()) {
            lines.getChildren().add(Look.paragraph(words, 19, HINT_WIDTH, 3));
        }
        lines.getChildren()
                .add(Look.row(
                        6,
                        turnKeys(keys),
                        Look.text("aim   ", 16, Look.FADED_BARK),
                        Look.keyCap(keys.name(Action.LAUNCH)),
                        Look.text("launch as the power swings,  or drag and let go", 16, Look.FADED_BARK)));
        return strip(lines);
    }

    private static Node turnKeys(Bindings keys) {
        return Look.row(
                3,
                Stream.of(Action.UP, Action.LEFT, Action.DOWN, Action.RIGHT)
                        .map(action -> Look.keyCap(keys.name(action)))
                        .toArray(Node[]::new));
    }

    private static Node strip(Node content) {
        var strip = new StackPane(content);
        strip.setBackground(Look.slab(Look.CREAM, 20));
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
        Flyer bee = attempt.bee();
        hint.setVisible(attempt.isAiming() && !attempt.aim().isBegun());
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
