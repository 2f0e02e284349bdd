package waggle.game.play.hud;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import waggle.game.art.sprite.HudIcon;
import waggle.game.ui.ArtView;
import waggle.game.ui.GameButton;
import waggle.game.ui.Glyph;
import waggle.game.ui.MeterBar;
import waggle.game.ui.NodeCache;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.flight.Flight;
import waggle.levels.model.Medal;
import waggle.levels.play.Attempt;
import waggle.levels.play.Display;
import waggle.levels.play.HudValues;
import waggle.levels.play.ScoreTarget;

/** The strip along the top: the level's name, the score against its goal and medals, health and speed. */
final class ScoreBar {
    private static final double HEIGHT = 50;
    private static final double ICON_SIZE = 30;
    private static final Insets MARGIN = new Insets(7, 14, 0, 14);

    private final Attempt attempt;
    private final ObservableValue<Display> display;
    private final Text score = UiTheme.heading("0", 27);
    private final Text target = UiTheme.text("", 16);
    private final StackPane targetIcon = new StackPane();
    private final MeterBar targetProgress = new MeterBar("Score", 176, 12, "goal");
    private final MeterBar health = new MeterBar("Health", 112, 18, "health");
    private final MeterBar speed = new MeterBar("Speed", 112, 18, "speed");
    private final Map<HudIcon, Node> targetIcons = new EnumMap<>(HudIcon.class);
    private int shownScore = -1;

    ScoreBar(ScaledLayer layer, ObservableValue<Display> display, Attempt attempt, Hud.HudActions actions) {
        this.attempt = attempt;
        this.display = display;
        for (HudIcon icon : List.of(HudIcon.FLAG, HudIcon.SILVER, HudIcon.GOLD)) {
            targetIcons.put(icon, icon(icon));
        }
        score.setId("score");
        Node pause = GameButton.square("hud-pause", Glyph.PAUSE, "Pause", actions::pause)
                .styled("cream")
                .onHud();
        Node retry = GameButton.square("hud-restart", Glyph.RETRY, "Restart", actions::restart)
                .styled("cream")
                .onHud();
        Node name = panel(UiTheme.ellipsize(UiTheme.text(attempt.level().name(), 20), 270));
        layer.addAligned(NodeCache.cached(UiTheme.row(8, pause, retry, name)), Pos.TOP_LEFT, new Insets(5, 14, 0, 14));
        Node points = UiTheme.sized(new StackPane(score), 72, 34);
        Node scorePanel = panel(icon(HudIcon.NECTAR), points, UiTheme.column(1, target, targetProgress), targetIcon);
        layer.addAligned(NodeCache.cached(scorePanel), Pos.TOP_CENTER, MARGIN);
        // The meters change in most frames, so they lie over the cached panel and not inside it.
        Node gauges = NodeCache.cached(
                panel(icon(HudIcon.HEART), placeholder(health), icon(HudIcon.SPEED), placeholder(speed)));
        HudValues.speedNotches(attempt.level()).forEach(speed::addNotch);
        HBox meters = UiTheme.row(ICON_SIZE + 16, health, speed);
        meters.setAlignment(Pos.CENTER_RIGHT);
        meters.setPadding(new Insets(0, 16, 4, 0));
        layer.addAligned(new StackPane(gauges, meters), Pos.TOP_RIGHT, MARGIN);
    }

    private static Region placeholder(MeterBar meter) {
        return UiTheme.sized(new Region(), meter.getPrefWidth(), meter.getPrefHeight());
    }

    private Node icon(HudIcon icon) {
        return ArtView.icon(display, ICON_SIZE, icon::image);
    }

    private static Region panel(Node... content) {
        HBox panel = UiTheme.row(8, content);
        UiTheme.styled(panel, "panel");
        panel.setPadding(new Insets(0, 16, 4, 14));
        panel.setMinHeight(HEIGHT);
        return panel;
    }

    void update() {
        health.set(attempt.health() / Flight.FULL_HEALTH);
        speed.set(attempt.board().speed() / attempt.level().physics().topSpeed());
        if (attempt.score() != shownScore) {
            shownScore = attempt.score();
            score.setText(Integer.toString(shownScore));
            showTarget();
        }
    }

    private void showTarget() {
        ScoreTarget next = ScoreTarget.next(attempt.level(), shownScore);
        target.setText(next.text());
        targetIcon
                .getChildren()
                .setAll(targetIcons.get(next.medal() == Medal.NONE ? HudIcon.FLAG : HudIcon.of(next.medal())));
        targetProgress.set(next.progress());
    }
}
