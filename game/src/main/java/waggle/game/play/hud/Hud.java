package waggle.game.play.hud;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import waggle.game.art.board.BoardArt;
import waggle.game.ui.ControlPrompts;
import waggle.game.ui.Glyph;
import waggle.game.ui.NodeCache;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.model.Hive;
import waggle.levels.play.Attempt;
import waggle.levels.play.Camera;
import waggle.levels.play.Display;

/** Everything over the board, for one attempt at one size of window. */
public final class Hud {
    /** What the HUD's buttons do. */
    public interface HudActions {
        void pause();

        void restart();

        void launch();
    }

    /** A hive that is lower than this fraction of the window's height would lie under the hint. */
    private static final double LOW_HIVE = 0.72;

    private final ScaledLayer layer;
    private final Attempt attempt;
    private final Camera camera;
    private final StingFlash flash = new StingFlash();
    private final ScoreBar scoreBar;
    private final TimerBar timerBar;
    private final ControlHints controlHints;
    private final @Nullable NavigationOverlay navigationOverlay;
    private @Nullable DebugOverlay debug;
    private @Nullable Node rivalPanel;

    public Hud(
            ObservableValue<Display> display,
            Attempt attempt,
            Camera camera,
            BoardArt art,
            ControlPrompts prompts,
            HudActions actions) {
        this.attempt = attempt;
        this.camera = camera;
        layer = new ScaledLayer(display);
        layer.getChildren().add(flash);
        scoreBar = new ScoreBar(layer, display, attempt, actions);
        timerBar = new TimerBar(layer, display, attempt, art);
        navigationOverlay =
                camera.scrolls() ? new NavigationOverlay(layer, display, attempt, camera, art, prompts) : null;
        var visible = camera.view();
        Hive hive = attempt.level().hive();

        controlHints = new ControlHints(
                layer, attempt, prompts, actions, (hive.y() - visible.top()) / visible.height() > LOW_HIVE);
    }

    public Node view() {
        return layer;
    }

    public boolean isFastPressed() {
        return controlHints.isFastPressed();
    }

    /** Hides the overview of the board that is shown when a level opens. */
    public void dismissOverview() {
        if (navigationOverlay != null) {
            navigationOverlay.dismissOverview();
        }
    }

    public void showRival(int score) {
        layer.getChildren().remove(rivalPanel);
        Text text = UiTheme.text("Score to beat: " + score, 18);
        text.setId("rival");
        HBox panel = UiTheme.styled(UiTheme.row(8, Glyph.FLAG.draw(18), text), "panel");
        panel.setPadding(new Insets(6, 16, 10, 14));
        rivalPanel = NodeCache.cached(panel);
        layer.addAligned(rivalPanel, Pos.TOP_LEFT, new Insets(66, 14, 0, 14));
    }

    public void hideControlHints() {
        controlHints.hide();
    }

    public void showDebug(boolean shown, String appVersion) {
        layer.getChildren().remove(debug);
        debug = shown ? new DebugOverlay(attempt, camera, appVersion) : null;
        if (debug != null) {
            layer.getChildren().add(debug);
        }
    }

    /** The steering hint is shown only if {@code firstFlight} is true. */
    public void update(double seconds, double secondsSinceSting, boolean mapKeyHeld, boolean firstFlight) {
        scoreBar.update();
        timerBar.update();
        controlHints.update(firstFlight);
        flash.update(secondsSinceSting);
        if (navigationOverlay != null) {
            navigationOverlay.update(seconds, mapKeyHeld);
        }
        if (debug != null) {
            debug.update(layer.scale());
        }
    }
}
