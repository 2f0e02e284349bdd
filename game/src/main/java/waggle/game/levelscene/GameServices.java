package waggle.game.levelscene;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import waggle.game.art.MenuImages;
import waggle.game.audio.AudioPlayer;
import waggle.game.fxgl.Display;
import waggle.game.fxgl.FxglEngine;
import waggle.game.input.KeyCodeBindings;
import waggle.game.profile.GameSettings;
import waggle.game.profile.PlayerProfile;
import waggle.game.ui.ArtView;
import waggle.game.ui.Notifications;

/** What every screen and session uses: the engine, the player's profile, sound and notices. */
public final class GameServices {
    private final FxglEngine engine;
    private final PlayerProfile profile;
    private final AudioPlayer audio;
    private final Notifications notices;
    private final Consumer<String> onNotice;
    private final Node landscape;
    private final ReadOnlyObjectWrapper<GameSettings> settings;
    private KeyCodeBindings bindings;

    /** Services with the profile in a folder. */
    public GameServices(FxglEngine engine, Path home) {
        this(engine, home, null);
    }

    /** Services with the default settings, which save nothing, make no sound and tell {@code onNotice} instead of showing. */
    public static GameServices silent(FxglEngine engine, Consumer<String> onNotice) {
        var services = new GameServices(engine, null, onNotice);
        services.audio.close();
        return services;
    }

    private GameServices(FxglEngine engine, @Nullable Path home, @Nullable Consumer<String> onNotice) {
        this.engine = engine;
        notices = new Notifications(engine.pane().display());
        this.onNotice = onNotice == null ? notices::show : onNotice;
        landscape = new ArtView(engine.pane().display(), MenuImages::backdrop);
        profile = new PlayerProfile(home, this.onNotice);
        audio = new AudioPlayer(this.onNotice);
        settings = new ReadOnlyObjectWrapper<>(profile.settings());
        bindings = new KeyCodeBindings(profile.settings().keys());
        applyVolumes();
    }

    /** Fills a pane with the game, and gives it the focus. */
    public void showIn(StackPane holder) {
        holder.getChildren().setAll(engine.pane(), notices.view());
        Scene scene = holder.getScene();
        if (scene != null) {
            // The game learns its size from a layout, and the first level should be painted at that size.
            scene.getRoot().applyCss();
            scene.getRoot().layout();
        }
        engine.pane().requestFocus();
    }

    /** The picture behind the menus. They share it, so that it is painted once. */
    public Node landscape() {
        return landscape;
    }

    public FxglEngine engine() {
        return engine;
    }

    public ObservableValue<Display> display() {
        return engine.pane().display();
    }

    public PlayerProfile profile() {
        return profile;
    }

    public AudioPlayer audio() {
        return audio;
    }

    public KeyCodeBindings bindings() {
        return bindings;
    }

    public GameSettings settings() {
        return settings.get();
    }

    public ObservableValue<GameSettings> settingsProperty() {
        return settings.getReadOnlyProperty();
    }

    /** Shows a short message over whatever is on screen. Any thread may call. */
    public void notice(String message) {
        onNotice.accept(message);
    }

    /** Changes, applies and saves the setting with this key. */
    public void set(String key, Object value) {
        profile.set(key, value);
        if (!profile.settings().keys().equals(settings().keys())) {
            bindings = new KeyCodeBindings(profile.settings().keys());
        }
        settings.set(profile.settings());
        applyVolumes();
    }

    public void toggleMute() {
        set("muted", !settings().muted());
        notice(settings().muted() ? "Sound off" : "Sound on");
    }

    private void applyVolumes() {
        audio.setEffectsVolume(settings().effectsVolume());
        audio.setMusicVolume(settings().musicVolume());
        audio.setMuted(settings().muted());
    }
}
