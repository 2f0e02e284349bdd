package waggle.game.ui.fxgl;

import com.almasb.fxgl.app.ApplicationMode;
import com.almasb.fxgl.app.FXGLApplication;
import com.almasb.fxgl.app.GameSettings;
import com.almasb.fxgl.app.scene.LoadingScene;
import com.almasb.fxgl.app.scene.SceneFactory;
import com.almasb.fxgl.app.scene.StartupScene;
import com.almasb.fxgl.app.services.FXGLAssetLoaderService;
import com.almasb.fxgl.app.services.FXGLDialogService;
import com.almasb.fxgl.audio.AudioPlayer;
import com.almasb.fxgl.io.FileSystemService;
import com.almasb.fxgl.localization.LocalizationService;
import com.almasb.fxgl.profile.SaveLoadService;
import com.almasb.fxgl.ui.FXGLDialogFactoryServiceProvider;
import com.almasb.fxgl.ui.FXGLUIFactoryServiceProvider;
import java.util.ArrayList;
import java.util.List;
import waggle.levels.play.Display;

/** Sets FXGL up to stay off the network and the disk, and to leave scaling and timing to the game. */
final class FxglSettings {
    private FxglSettings() {}

    static void apply(GameSettings settings) {
        settings.setTitle("Waggle");
        settings.setWidth(Display.DESIGN_WIDTH);
        settings.setHeight(Display.DESIGN_HEIGHT);
        settings.setApplicationMode(ApplicationMode.RELEASE);
        settings.setFileSystemWriteAllowed(false);
        settings.setGameMenuEnabled(false);
        settings.setEntityPreloadEnabled(false);
        settings.setCSSList(List.of());
        // This keeps the system's cursor, because FXGL's own cursor crashes JavaFX when there is no display.
        settings.setNative(true);
        // Stretched pictures blur, so the game repaints its pictures at the window's size.
        settings.setScaleAffectedOnResize(false);
        // FXGL's time per frame is an average, so the game steps the entities itself by the clock, after the rules.
        settings.setSingleStep(true);
        // These are the fewest services with which FXGL starts. Its updater and networking are not among them.
        settings.setEngineServices(new ArrayList<>(List.of(
                FXGLAssetLoaderService.class,
                FXGLApplication.GameApplicationService.class,
                FXGLDialogService.class,
                FileSystemService.class,
                LocalizationService.class,
                SaveLoadService.class,
                FXGLUIFactoryServiceProvider.class,
                FXGLDialogFactoryServiceProvider.class,
                AudioPlayer.class)));
        settings.setSceneFactory(new SceneFactory() {
            @Override
            public StartupScene newStartup(int width, int height) {
                return new StartupScene(width, height) {};
            }

            @Override
            public LoadingScene newLoadingScene() {
                return new LoadingScene() {};
            }
        });
    }
}
