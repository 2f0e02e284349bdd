package waggle.game.player.profile;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.JsonRecord;

/** The settings and progress in use. A change shows at once, and is saved in the background so that no frame waits. */
public final class PlayerProfile {
    private static final Duration RETRY_DELAY = Duration.ofSeconds(10);

    private final @Nullable SaveQueue<GameSettings> settingsQueue;
    private final @Nullable SaveQueue<PlayerProgress> progressQueue;
    private GameSettings settings = JsonRecord.defaults(GameSettings.class);
    private PlayerProgress progress = JsonRecord.defaults(PlayerProgress.class);

    /**
     * Reads the profile from {@code home}. If that is null, it starts from the defaults and saves nothing. Errors go to
     * {@code warn}.
     */
    public PlayerProfile(@Nullable Path home, Consumer<String> warn) {
        if (home == null) {
            settingsQueue = null;
            progressQueue = null;
        } else {
            settingsQueue = new SaveQueue<>(SaveFile.settings(home, warn), warn, RETRY_DELAY);
            progressQueue = new SaveQueue<>(SaveFile.progress(home, warn), warn, RETRY_DELAY);
            settings = settingsQueue.readOr(settings);
            progress = progressQueue.readOr(progress);
        }
    }

    public GameSettings settings() {
        return settings;
    }

    public PlayerProgress progress() {
        return progress;
    }

    /** Changes the setting with this key in the file. */
    public void set(String key, Object value) {
        settings = settings.with(key, value);
        if (settingsQueue != null) {
            settingsQueue.add(saved -> saved.with(key, value));
        }
    }

    public void add(BestResult result) {
        progress = progress.with(result);
        if (progressQueue != null) {
            progressQueue.add(saved -> saved.with(result));
        }
    }

    /** Waits until every change is on disk, or one more attempt to save it has failed. Call it on exit. */
    public void flush() {
        Stream.of(progressQueue, settingsQueue).filter(Objects::nonNull).forEach(SaveQueue::flush);
    }
}
