package waggle.game.ui.fxgl;

import com.almasb.fxgl.app.GameApplication;
import com.almasb.fxgl.app.GameSettings;
import com.almasb.fxgl.app.scene.GameScene;
import com.almasb.fxgl.dsl.FXGL;
import com.almasb.fxgl.entity.Entity;
import com.almasb.fxgl.scene.SubScene;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import waggle.game.input.gamepad.GamepadInput;
import waggle.game.input.gamepad.GamepadListener;

/**
 * The running FXGL engine, inside a pane that any window can show. FXGL's state is static, so a JVM has one engine,
 * which the game, the editor's play-test and screenshots all use. Its loop runs only while something moves.
 */
public final class FxglEngine {
    private static final CompletableFuture<FxglEngine> STARTED = new CompletableFuture<>();
    private static boolean launched;

    private final FxglPane pane;
    private final GamepadInput gamepad;
    private final GameScene gameScene = FXGL.getGameScene();
    private @Nullable SubScene menu;
    private @Nullable Runnable eachFrame;
    private @Nullable GamepadListener gamepadListener;
    private int screenChanges;

    private FxglEngine(FxglPane pane) {
        this.pane = pane;
        gamepad = new GamepadInput(pane, () -> Optional.ofNullable(gamepadListener));
        // FXGL's own shortcuts are turned off, because one of them writes a screenshot into the working folder.
        FXGL.getSceneService().getInput().setRegisterInput(false);
        FXGL.getGameController().pauseEngine();
        pane.connect(gameScene.getViewport(), () -> menu == null ? gameScene.getInput() : menu.getInput());
    }

    /** Starts the engine unless it is running. Call on the JavaFX thread, where the result arrives too. */
    public static CompletableFuture<FxglEngine> start() {
        if (!launched) {
            launched = true;
            var handler = Thread.getDefaultUncaughtExceptionHandler();
            var application = new EmbeddedApplication();
            try {
                application.pane = new FxglPane(GameApplication.embeddedLaunch(application));
            } finally {
                // FXGL sets a handler of its own, which ends the process.
                Thread.setDefaultUncaughtExceptionHandler(handler);
            }
        }
        return STARTED;
    }

    public FxglPane pane() {
        return pane;
    }

    public GamepadInput gamepad() {
        return gamepad;
    }

    public GameScene gameScene() {
        return gameScene;
    }

    /** Shows a menu over the game scene, in place of any other, and stops the loop. */
    public <T extends SubScene & GamepadListener> void showMenu(T next) {
        stopLoop();
        menu = next;
        gamepadListener = next;
        FXGL.getSceneService().pushSubScene(next);
    }

    /** The menu that is showing, if one is. */
    public Optional<SubScene> menu() {
        return Optional.ofNullable(menu);
    }

    /** Closes any menu, calls {@code frame} before each frame is drawn, and sends gamepad input to {@code listener}. */
    public void startLoop(Runnable frame, GamepadListener listener) {
        stopLoop();
        eachFrame = frame;
        gamepadListener = listener;
        FXGL.getGameController().resumeEngine();
    }

    /** Closes any menu and stops the loop. */
    public void stopLoop() {
        FXGL.getGameController().pauseEngine();
        screenChanges++;
        eachFrame = null;
        gamepadListener = null;
        if (menu != null) {
            menu = null;
            pane.reclaimFocus();
            FXGL.getSceneService().popSubScene();
        }
    }

    /** A counter that rises whenever a menu or a level is opened or closed. */
    public int screenChanges() {
        return screenChanges;
    }

    /** Whether a menu shows or the loop runs. */
    public boolean takesInput() {
        return menu != null || eachFrame != null;
    }

    /** Stops the loop, and removes whatever a level that failed to open or to close has left in the game scene. */
    public void clearScene() {
        stopLoop();
        gameScene.getGameWorld().getEntitiesCopy().forEach(Entity::removeFromWorld);
        gameScene.clearUINodes();
    }

    private static final class EmbeddedApplication extends GameApplication {
        private @Nullable FxglPane pane;
        private @Nullable FxglEngine engine;

        @Override
        protected void initSettings(GameSettings settings) {
            FxglSettings.apply(settings);
        }

        @Override
        protected void onUpdate(double tpf) {
            if (engine == null) {
                engine = new FxglEngine(Objects.requireNonNull(pane));
                STARTED.complete(engine);
            } else if (engine.eachFrame != null) {
                engine.eachFrame.run();
            }
        }
    }
}
