package waggle.game.hud;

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
import waggle.game.art.Icon;
import waggle.game.engine.Display;
import waggle.game.play.Attempt;
import waggle.game.ui.ArtView;
import waggle.game.ui.Button;
import waggle.game.ui.Glyph;
import waggle.game.ui.Look;
import waggle.game.ui.Meter;
import waggle.game.ui.NodeCache;
import waggle.game.ui.Sheet;
import waggle.levels.flight.Flight;
import waggle.levels.model.Goal;
import waggle.levels.model.Medals;

/** The strip along the top: the level's name, the score against its goal and medals, health and speed. */
final class StatusBar {
    private static final double HEIGHT = 50;
    private static final double ICON = 30;
    private static final Insets EDGE = new Insets(7, 14, 0, 14);

    private final Attempt attempt;
    private final ObservableValue<Display> display;
    private final Text score = Look.heading("0", 27);
    private final Text target = Look.text("", 16);
    private final StackPane targetIcon = new StackPane();
    private final Meter towardsTarget = new Meter(176, 12, Look.HONEY);
    private final Meter health = new Meter(112, 18, Look.BERRY);
    private final Meter speed = new Meter(112, 18, Look.SKY);
    private final Map<Icon, Node> targetIcons = new EnumMap<>(Icon.class);
    private int shownScore = -1;

    StatusBar(Sheet sheet, ObservableValue<Display> display, Attempt attempt, Hud.Commands commands) {
        this.attempt = attempt;
        this.display = display;
        for (Icon icon : List.of(Icon.FLAG, Icon.SILVER, Icon.GOLD)) {
            targetIcons.put(icon, icon(icon));
        }
        score.setId("score");
        Node pause = new Button(Glyph.PAUSE, commands::pause).tinted(Look.CREAM).standalone();
        Node retry =
                new Button(Glyph.RETRY, commands::restart).tinted(Look.CREAM).standalone();
        Node name = panel(Look.fit(Look.text(attempt.level().name(), 20), 270));
        sheet.place(NodeCache.cached(Look.row(8, pause, retry, name)), Pos.TOP_LEFT, new Insets(5, 14, 0, 14));
        Node points = Look.sized(new StackPane(score), 72, 34);
        Node scorePanel = panel(icon(Icon.NECTAR), points, Look.column(1, target, towardsTarget), targetIcon);
        sheet.place(NodeCache.cached(scorePanel), Pos.TOP_CENTER, EDGE);
        // The meters change in most frames, so they lie over the cached panel and not inside it.
        Node gauges = NodeCache.cached(panel(icon(Icon.HEART), room(health), icon(Icon.SPEED), room(speed)));
        HBox meters = Look.row(ICON + 16, health, speed);
        meters.setAlignment(Pos.CENTER_RIGHT);
        meters.setPadding(new Insets(0, 16, 4, 0));
        sheet.place(new StackPane(gauges, meters), Pos.TOP_RIGHT, EDGE);
    }

    private static Region room(Meter meter) {
        return Look.sized(new Region(), meter.getPrefWidth(), meter.getPrefHeight());
    }

    private Node icon(Icon icon) {
        return ArtView.icon(display, ICON, icon::image);
    }

    private static Region panel(Node... content) {
        HBox panel = Look.row(8, content);
        panel.setBackground(Look.slab(Look.CREAM, 20));
        panel.setPadding(new Insets(0, 16, 4, 14));
        panel.setMinHeight(HEIGHT);
        return panel;
    }

    void update() {
        health.set(attempt.health() / Flight.FULL_HEALTH);
        speed.set(attempt.speed() / attempt.level().physics().topSpeed());
        if (attempt.score() != shownScore) {
            shownScore = attempt.score();
            score.setText(Integer.toString(shownScore));
            showTarget();
        }
    }

    /** Shows the next thing to reach: the goal, then silver, then gold. */
    private void showTarget() {
        Goal goal = attempt.level().goal();
        Medals medals = attempt.level().medals();
        String home = goal.hive() ? ", land on hive" : "";
        if (shownScore < goal.score()) {
            showTarget(Icon.FLAG, "Goal " + whole(goal.score()) + home, goal.score());
        } else if (shownScore < medals.silver()) {
            showTarget(Icon.SILVER, "Silver " + whole(medals.silver()) + home, medals.silver());
        } else if (shownScore < medals.gold()) {
            showTarget(Icon.GOLD, "Gold " + whole(medals.gold()) + home, medals.gold());
        } else {
            showTarget(medals.gold() > 0 ? Icon.GOLD : Icon.FLAG, goal.hive() ? "Land on the hive" : "Land safely", 0);
        }
    }

    private void showTarget(Icon icon, String words, double points) {
        target.setText(words);
        targetIcon.getChildren().setAll(targetIcons.get(icon));
        towardsTarget.set(points > 0 ? shownScore / points : 1);
    }

    private static long whole(double points) {
        return (long) Math.ceil(points);
    }
}
