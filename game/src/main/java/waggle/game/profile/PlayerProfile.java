package waggle.game.profile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import waggle.levels.io.FileErrors;
import waggle.levels.model.JsonRecord;

/** The settings and progress in use. A change shows at once, and is saved in the background so that no frame waits. */
public final class PlayerProfile {
    private final @Nullable Path home;
    private final Consumer<String> warn;
    private final Set<Path> failed = ConcurrentHashMap.newKeySet();
    private volatile CompletableFuture<Void> saving = CompletableFuture.completedFuture(null);
    private GameSettings settings = JsonRecord.defaults(GameSettings.class);
    private PlayerProgress progress = JsonRecord.defaults(PlayerProgress.class);

    /** Reads from a folder; with none, it starts from the defaults and saves nothing. Errors go to {@code warn}. */
    public PlayerProfile(@Nullable Path home, Consumer<String> warn) {
        this.home = home;
        this.warn = warn;
        if (home != null) {
            settings = readOr(SaveFile.settings(home, warn), settings);
            progress = readOr(SaveFile.progress(home, warn), progress);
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
        if (home != null) {
            save(SaveFile.settings(home, warn), saved -> saved.with(key, value));
        }
    }

    public void add(BestResult result) {
        progress = progress.with(result);
        if (home != null) {
            save(SaveFile.progress(home, warn), saved -> saved.with(result));
        }
    }

    /** Waits until every change is on disk. */
    public void flush() {
        saving.join();
    }

    private <T extends JsonRecord> T readOr(SaveFile<T> file, T defaults) {
        try {
            return file.read();
        } catch (IOException e) {
            warnOnce(file, "is left as it is, and changes will not be saved", e);
            return defaults;
        }
    }

    private synchronized <T extends JsonRecord> void save(SaveFile<T> file, UnaryOperator<T> change) {
        saving = saving.thenRunAsync(() -> {
            try {
                file.update(change);
            } catch (IOException e) {
                warnOnce(file, "cannot be saved", e);
            }
        });
    }

    private void warnOnce(SaveFile<?> file, String what, IOException cause) {
        if (failed.add(file.path())) {
            warn.accept(file.path() + " " + what + ": " + FileErrors.cause(cause) + ".");
        }
    }
}
