package waggle.game.session;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import waggle.game.art.Pictures;
import waggle.game.control.Bindings;
import waggle.game.engine.Display;
import waggle.game.engine.Engine;
import waggle.game.saved.Profile;
import waggle.game.saved.Settings;
import waggle.game.sound.Sounds;
import waggle.game.ui.ArtView;
import waggle.game.ui.Notices;

/** What every screen and session uses: the engine, the player's profile, sound and notices. */
public final class Services {
    private final Engine engine;
    private final Profile profile;
    private final Sounds sounds;
    private final Notices notices;
    private final Consumer<String> onNotice;
    private final Node landscape;
    private final ReadOnlyObjectWrapper<Settings> settings;
    private Bindings bindings;

    /** Services with the profile in a folder. */
    public Services(Engine engine, Path home) {
        this(engine, home, null);
    }

    /** Services with the default settings, which save nothing, make no sound and tell {@code onNotice} instead of showing. */
    public static Services silent(Engine engine, Consumer<String> onNotice) {
        var services = new Services(engine, null, onNotice);
        services.sounds.close();
        return services;
    }

    private Services(Engine engine, @Nullable Path home, @Nullable Consumer<String> onNotice) {
        this.engine = engine;
        notices = new Notices(engine.pane().display());
        this.onNotice = onNotice == null ? notices::show : onNotice;
        landscape = new ArtView(engine.pane().display(), Pictures::backdrop);
        profile = new Profile(home, this.onNotice);
        sounds = new Sounds(this.onNotice);
        settings = new ReadOnlyObjectWrapper<>(profile.settings());
        bindings = new Bindings(profile.settings().keys());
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

    public Engine engine() {
        return engine;
    }

    public ObservableValue<Display> display() {
        return engine.pane().display();
    }

    public Profile profile() {
        return profile;
    }

    public Sounds sounds() {
        return sounds;
    }

    public Bindings bindings() {
        return bindings;
    }

    public Settings settings() {
        return settings.get();
    }

    public ObservableValue<Settings> settingsProperty() {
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
            bindings = new Bindings(profile.settings().keys());
        }
        settings.set(profile.settings());
        applyVolumes();
    }

    public void toggleMute() {
        set("muted", !settings().muted());
        notice(settings().muted() ? "Sound off" : "Sound on");
    }

    private void applyVolumes() {
        sounds.setEffectsVolume(settings().effectsVolume());
        sounds.setMusicVolume(settings().musicVolume());
        sounds.setMuted(settings().muted());
    }
}
