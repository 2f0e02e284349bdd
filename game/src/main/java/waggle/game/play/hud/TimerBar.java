package waggle.game.play.hud;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import waggle.game.art.board.BoardArt;
import waggle.game.ui.ArtView;
import waggle.game.ui.FxColors;
import waggle.game.ui.MeterBar;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.play.Attempt;
import waggle.levels.play.BoardState;
import waggle.levels.play.Display;
import waggle.levels.play.HudValues;
import waggle.levels.play.SignalStatus;

/**
 * Shows each running timer's symbol, bar and seconds under the score, because its switch and gates may be off screen.
 */
final class TimerBar {
    private static final double ICON_SIZE = 30;

    private record TimerPanel(Node node, MeterBar bar, Text seconds) {}

    private final ObservableValue<Display> display;
    private final Attempt attempt;
    private final BoardArt art;
    private final Map<String, TimerPanel> panels = new HashMap<>();
    private final HBox row = UiTheme.row(8);

    TimerBar(ScaledLayer layer, ObservableValue<Display> display, Attempt attempt, BoardArt art) {
        this.display = display;
        this.attempt = attempt;
        this.art = art;
        row.setId("timers");
        row.setMouseTransparent(true);
        layer.addAligned(row, Pos.TOP_CENTER, new Insets(62, 0, 0, 0));
    }

    void update() {
        BoardState board = attempt.board();
        List<Node> running = HudValues.runningTimers(attempt).stream()
                .map(name -> updated(panels.computeIfAbsent(name, this::panel), board.signal(name)))
                .toList();
        if (!running.equals(row.getChildren())) {
            row.getChildren().setAll(running);
        }
    }

    private static Node updated(TimerPanel panel, SignalStatus signal) {
        panel.bar.set(signal.shareLeft());
        panel.seconds.setText(
                String.format(Locale.ROOT, signal.secondsLeft() < 10 ? "%.1f" : "%.0f", signal.secondsLeft()));
        return panel.node;
    }

    private TimerPanel panel(String signal) {
        var bar = new MeterBar("Time left for " + signal, 96, 16);
        bar.setColour(FxColors.of(art.signalStyle(signal).rgb()));
        Text seconds = UiTheme.text("", 20);
        HBox panel = UiTheme.row(
                6,
                ArtView.icon(display, ICON_SIZE, size -> art.signalIcon(signal, size)),
                bar,
                UiTheme.sized(new StackPane(seconds), 38, ICON_SIZE));
        UiTheme.styled(panel, "panel");
        panel.setPadding(new Insets(5, 10, 9, 7));
        return new TimerPanel(panel, bar, seconds);
    }
}
