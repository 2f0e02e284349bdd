package waggle.game.levelscene;

import com.almasb.fxgl.app.scene.GameScene;
import javafx.geometry.Point2D;
import waggle.game.audio.AudioPlayer;
import waggle.game.board.BoardArt;
import waggle.game.fxgl.Display;
import waggle.game.fxgl.FxglEngine;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.Camera;
import waggle.game.hud.Hud;
import waggle.game.input.ControlPrompts;
import waggle.game.input.KeyCodeBindings;
import waggle.game.render.BoardRenderer;
import waggle.game.settings.SettingsController;
import waggle.game.ui.NodeCache;
import waggle.levels.flight.FlightEvent;

/** The camera, the board's view and the HUD of an attempt, for one size of window. */
final class LevelPresenter {
    private final FxglEngine engine;
    private final SettingsController settings;
    private final Attempt attempt;
    private final Display display;
    private final KeyCodeBindings keys;
    final Camera camera;
    final BoardRenderer board;
    final Hud hud;

    LevelPresenter(
            FxglEngine engine,
            AudioPlayer audio,
            SettingsController settings,
            Attempt attempt,
            BoardArt art,
            Hud.HudActions actions) {
        this.engine = engine;
        this.settings = settings;
        this.attempt = attempt;
        display = engine.pane().display().getValue();
        keys = settings.bindings();
        camera = new Camera(attempt.level().width(), attempt.level().height(), display);
        camera.jumpTo(attempt.beeX(), attempt.beeY());
        GameScene scene = engine.gameScene();
        board = new BoardRenderer(scene, attempt, art, camera, audio, this::isReducedMotion);
        hud = new Hud(
                engine.pane().display(),
                attempt,
                camera,
                art,
                new ControlPrompts(keys, engine.gamepad().family()),
                actions);
        scene.addUINode(hud.view());
        attempt.setListener(board.feedback());
    }

    private boolean isReducedMotion() {
        return settings.current().reducedMotion();
    }

    /** Whether the window, or the keys that the prompts name, have changed since this was made. */
    boolean isStale() {
        return !display.equals(engine.pane().display().getValue()) || !keys.equals(settings.bindings());
    }

    /** Converts a point of the game's pane to board coordinates. */
    Point2D toBoard(Point2D point) {
        return point.multiply(1 / camera.zoom())
                .add(camera.view().left(), camera.view().top());
    }

    void reset() {
        board.feedback().reset();
        camera.jumpTo(attempt.beeX(), attempt.beeY());
    }

    /** Draws the attempt, {@code seconds} of play after the previous frame. */
    void draw(double seconds, boolean mapKeyHeld, boolean firstFlight) {
        double lookAheadSpeed = isReducedMotion() ? 0 : attempt.speed();
        camera.follow(attempt.beeX(), attempt.beeY(), attempt.beeHeading(), lookAheadSpeed, seconds);
        board.draw(seconds);
        double sinceSting = isReducedMotion()
                ? Double.POSITIVE_INFINITY
                : board.eventTimes().since(FlightEvent.STING);
        hud.update(seconds, sinceSting, mapKeyHeld, firstFlight);
    }

    void close() {
        board.close();
        engine.gameScene().removeUINode(hud.view());
        NodeCache.free(hud.view());
    }
}
