package waggle.game.hud;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import waggle.game.art.BoardArt;
import waggle.game.fxgl.Display;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.Camera;
import waggle.game.input.KeyCodeBindings;
import waggle.game.profile.GameAction;
import waggle.game.ui.ScaledLayer;
import waggle.levels.model.Hive;

/** Everything over the board, for one attempt at one size of window. */
public final class Hud {
    /** What the HUD's buttons do. */
    public interface HudActions {
        void pause();

        void restart();

        void launch();
    }

    /** A hive below this share of the window's height would lie under the hint. */
    private static final double LOW_HIVE = 0.72;

    private final ScaledLayer sheet;
    private final Attempt attempt;
    private final Camera camera;
    private final StingFlash flash = new StingFlash();
    private final ScoreBar status;
    private final ControlHints prompts;
    private final @Nullable NavigationOverlay wayfinder;
    private @Nullable DebugOverlay debug;

    public Hud(
            ObservableValue<Display> display,
            Attempt attempt,
            Camera camera,
            BoardArt art,
            KeyCodeBindings keys,
            HudActions commands) {
        this.attempt = attempt;
        this.camera = camera;
        sheet = new ScaledLayer(display);
        sheet.getChildren().add(flash);
        status = new ScoreBar(sheet, display, attempt, commands);
        wayfinder = camera.scrolls()
                ? new NavigationOverlay(sheet, display, attempt, camera, art, keys.name(GameAction.MAP))
                : null;
        var seen = camera.view();
        Hive hive = attempt.level().hive();

        prompts = new ControlHints(sheet, attempt, keys, commands, (hive.y() - seen.top()) / seen.height() > LOW_HIVE);
    }

    public Node view() {
        return sheet;
    }

    public boolean isFastPressed() {
        return prompts.isFastPressed();
    }

    /** Puts away the look over the board that a level opens with. */
    public void dismissOverview() {
        if (wayfinder != null) {
            wayfinder.dismissOverview();
        }
    }

    public void hideControlHints() {
        prompts.hide();
    }

    public void showDebug(boolean shown, String appVersion) {
        sheet.getChildren().remove(debug);
        debug = shown ? new DebugOverlay(attempt, camera, appVersion) : null;
        if (debug != null) {
            sheet.getChildren().add(debug);
        }
    }

    /** {@code newcomer} is whether the player has yet to be told how to steer. */
    public void update(double seconds, double secondsSinceSting, boolean mapKeyHeld, boolean newcomer) {
        status.update();
        prompts.update(newcomer);
        flash.update(secondsSinceSting);
        if (wayfinder != null) {
            wayfinder.update(seconds, mapKeyHeld);
        }
        if (debug != null) {
            debug.update(sheet.scale());
        }
    }
}
