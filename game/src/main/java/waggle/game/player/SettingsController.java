package waggle.game.player;

import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import waggle.game.audio.AudioPlayer;
import waggle.game.input.KeyCodeBindings;
import waggle.game.player.profile.GameSettings;
import waggle.game.player.profile.PlayerProfile;

/** The settings in effect. Each change is saved to the profile and applied to the audio and the key bindings. */
public final class SettingsController {
    private final PlayerProfile profile;
    private final AudioPlayer audio;
    private final Consumer<String> notifier;
    private final ReadOnlyObjectWrapper<GameSettings> current;
    private KeyCodeBindings bindings;

    public SettingsController(PlayerProfile profile, AudioPlayer audio, Consumer<String> notifier) {
        this.profile = profile;
        this.audio = audio;
        this.notifier = notifier;
        current = new ReadOnlyObjectWrapper<>(profile.settings());
        bindings = new KeyCodeBindings(profile.settings().keys());
        applyVolumes();
    }

    public GameSettings current() {
        return current.get();
    }

    public ObservableValue<GameSettings> currentProperty() {
        return current.getReadOnlyProperty();
    }

    /** Returns the same object until a key is rebound. */
    public KeyCodeBindings bindings() {
        return bindings;
    }

    /** Changes, applies and saves the setting with this key in the settings file. */
    public void set(String key, Object value) {
        profile.set(key, value);
        if (!profile.settings().keys().equals(current().keys())) {
            bindings = new KeyCodeBindings(profile.settings().keys());
        }
        current.set(profile.settings());
        applyVolumes();
    }

    public void toggleMute() {
        set("muted", !current().muted());
        notifier.accept(current().muted() ? "Sound off" : "Sound on");
    }

    private void applyVolumes() {
        audio.setEffectsVolume(current().effectsVolume());
        audio.setMusicVolume(current().musicVolume());
        audio.setMuted(current().muted());
    }
}
