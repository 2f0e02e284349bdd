package waggle.web.player.state;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import waggle.game.player.profile.BestResult;
import waggle.game.player.profile.BestScore;
import waggle.game.player.profile.PlayerProgress;
import waggle.levels.format.Plurals;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Medal;
import waggle.levels.play.LevelUnlocking;
import waggle.web.data.WebPack;

/** The player's progress and settings. If the browser will not store them, they last until the page is closed. */
public final class WebProfile {
    /** A later format must take a new key, because older pages on the same host share this storage. */
    static final String PROGRESS_KEY = "waggle-progress-1";

    static final String DAMAGED_KEY = PROGRESS_KEY + "-damaged";
    private static final String SETTINGS_KEY = "waggle-settings-1";

    private final TextStore store;
    private final Consumer<String> notifier;
    private PlayerProgress progress = new PlayerProgress(List.of(), JsonExtras.NONE);
    private WebSettings settings;
    private boolean stored = true;

    /** It stores the settings at once, so that the player learns of blocked storage before earning anything. */
    public WebProfile(TextStore store, Consumer<String> notifier) {
        this.store = store;
        this.notifier = notifier;
        settings = WebSettings.parse(store.get(SETTINGS_KEY));
        mergeStored();
        setSettings(settings);
    }

    public PlayerProgress progress() {
        return progress;
    }

    public WebSettings settings() {
        return settings;
    }

    /** Whether the browser has kept all that it was given. */
    public boolean isStored() {
        return stored;
    }

    public void setSettings(WebSettings newSettings) {
        settings = newSettings;
        if (!store.put(SETTINGS_KEY, settings.toText())) {
            reportNotStored();
        }
    }

    public Optional<BestResult> best(SiteLevel level) {
        return progress.best(level.pack().id(), level.entry().source());
    }

    /** The best score on the level as it is now. */
    public Optional<BestScore> bestScore(SiteLevel level) {
        return best(level).flatMap(best -> best.scoreOn(level.entry().fingerprint()));
    }

    /** The player's medal on each level of a pack. */
    public List<Medal> medals(WebPack pack) {
        return pack.levels().stream()
                .map(level -> progress.best(pack.id(), level.source())
                        .map(BestResult::medal)
                        .orElse(Medal.NONE))
                .toList();
    }

    public boolean isUnlocked(SiteLevel level) {
        return level.index()
                < LevelUnlocking.unlockedCount(
                        medals(level.pack()), level.pack().allLevelsOpen());
    }

    void add(BestResult result) {
        mergeStored();
        progress = progress.with(result);
        storeProgress();
    }

    /** The text of a file that {@link #load} reads. */
    public String toFileText() {
        mergeStored();
        return ProgressText.write(progress);
    }

    /** Adds the progress in a file's text, which never makes a result worse, and tells the player how that went. */
    public void load(String fileText) {
        try {
            PlayerProgress loaded = ProgressText.read(fileText);
            mergeStored();
            merge(loaded);
            notifier.accept(
                    "Loaded your results on " + Plurals.count(loaded.levels().size(), "level") + ".");
            storeProgress();
        } catch (IllegalArgumentException e) {
            notifier.accept("That file cannot be loaded. " + e.getMessage());
        }
    }

    /** Another tab may have stored results since this page last looked. */
    private void mergeStored() {
        String text = store.get(PROGRESS_KEY);
        if (text == null) {
            return;
        }
        try {
            PlayerProgress unstored = progress;
            progress = ProgressText.read(text);
            if (!stored) {
                merge(unstored);
            }
        } catch (IllegalArgumentException e) {
            if (!text.equals(store.get(DAMAGED_KEY))) {
                store.put(DAMAGED_KEY, text);
                notifier.accept("The progress in this browser cannot be read. " + e.getMessage());
            }
        }
    }

    /** The oldest result goes first, so that the order of the levels is kept. */
    private void merge(PlayerProgress other) {
        for (int i = other.levels().size() - 1; i >= 0; i--) {
            progress = progress.with(other.levels().get(i));
        }
    }

    private void storeProgress() {
        if (store.put(PROGRESS_KEY, ProgressText.write(progress))) {
            stored = true;
        } else {
            reportNotStored();
        }
    }

    private void reportNotStored() {
        if (stored) {
            notifier.accept("This browser's storage is blocked or full, so your progress is not being kept."
                    + " You can save it to a file in Settings.");
        }
        stored = false;
    }
}
