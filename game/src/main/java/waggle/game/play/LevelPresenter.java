package waggle.game.play;

import com.almasb.fxgl.app.scene.GameScene;
import waggle.game.art.board.BoardArt;
import waggle.game.audio.AudioPlayer;
import waggle.game.input.KeyCodeBindings;
import waggle.game.play.hud.Hud;
import waggle.game.player.SettingsController;
import waggle.game.ui.ControlPrompts;
import waggle.game.ui.NodeCache;
import waggle.game.ui.fxgl.FxglEngine;
import waggle.game.world.render.BoardRenderer;
import waggle.levels.play.Attempt;
import waggle.levels.play.Camera;
import waggle.levels.play.Display;
import waggle.levels.play.board.BoardAnimation;

/** Holds the camera, the board's renderer and the HUD of an attempt, for one size of window. */
final class LevelPresenter {
    private final FxglEngine engine;
    private final SettingsController settings;
    private final Display display;
    private final KeyCodeBindings keys;
    private final BoardRenderer board;
    final BoardAnimation animation;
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

        display = engine.pane().display().getValue();
        keys = settings.bindings();
        animation = new BoardAnimation(
                attempt, display, art, audio::play, () -> settings.current().reducedMotion());
        Camera camera = animation.camera();
        GameScene scene = engine.gameScene();
        board = new BoardRenderer(scene, attempt, art, camera, animation.update(0));
        hud = new Hud(
                engine.pane().display(),
                attempt,
                camera,
                art,
                new ControlPrompts(keys, engine.gamepad().family()),
                actions);
        scene.addUINode(hud.view());
    }

    /** Whether the window, or the keys that the prompts name, have changed since this was made. */
    boolean isStale() {
        return !display.equals(engine.pane().display().getValue()) || !keys.equals(settings.bindings());
    }

    /** Draws the attempt, {@code seconds} of play after the previous frame. */
    void draw(double seconds, boolean mapKeyHeld, boolean firstFlight) {
        board.draw(animation.update(seconds), seconds);
        hud.update(seconds, animation.secondsSinceSting(), mapKeyHeld, firstFlight);
    }

    void close() {
        board.close();
        engine.gameScene().removeUINode(hud.view());
        NodeCache.free(hud.view());
    }
}
