package waggle.game.play;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import waggle.game.audio.AudioPlayer;
import waggle.game.player.SettingsController;
import waggle.game.ui.fxgl.FxglEngine;
import waggle.levels.model.Level;

/** Opens level scenes, so that its callers need not know what a scene depends on. */
public final class LevelSceneFactory {
    private final FxglEngine engine;
    private final AudioPlayer audio;
    private final SettingsController settings;
    private final Consumer<String> notifier;
    private final String appVersion;

    /** {@code appVersion} is shown in the debug overlay. */
    public LevelSceneFactory(
            FxglEngine engine,
            AudioPlayer audio,
            SettingsController settings,
            Consumer<String> notifier,
            String appVersion) {
        this.engine = engine;
        this.audio = audio;
        this.settings = settings;
        this.notifier = notifier;
        this.appVersion = appVersion;
    }

    /** Opens a level whose assets are relative to {@code file}. Nothing moves until {@link LevelScene#resume}. */
    public LevelScene open(Level level, @Nullable Path file, LevelSceneListener listener) {
        return new LevelScene(engine, audio, settings, notifier, appVersion, level, file, listener);
    }
}
