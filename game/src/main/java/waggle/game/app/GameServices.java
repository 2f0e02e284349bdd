package waggle.game.app;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import waggle.game.audio.AudioPlayer;
import waggle.game.menu.EditorStarter;
import waggle.game.menu.ScreenNavigator;
import waggle.game.menu.level.LevelController;
import waggle.game.menu.level.LevelNavigation;
import waggle.game.menu.screen.MenuHost;
import waggle.game.play.LevelSceneFactory;
import waggle.game.player.SettingsController;
import waggle.game.player.library.LevelLibrary;
import waggle.game.player.library.PlayableLevel;
import waggle.game.player.profile.PlayerProfile;
import waggle.game.ui.GameJobs;
import waggle.game.ui.Notifications;
import waggle.game.ui.fxgl.FxglEngine;
import waggle.levels.io.WaggleHome;
import waggle.levels.model.Replay;
import waggle.tooling.version.AppVersion;

/** Creates the game's long-lived objects and wires them together. Only the entry points in this package hold it. */
public final class GameServices {
    private final FxglEngine engine;
    private final Consumer<String> notifier;
    private final GameView view;
    private final PlayerProfile profile;
    private final AudioPlayer audio;
    private final SettingsController settings;
    private final MenuHost menuHost;
    private final LevelSceneFactory sceneFactory;

    /** Keeps the player's profile in the folder {@code home}. */
    public GameServices(FxglEngine engine, Path home) {
        this(engine, home, null);
    }

    /** Uses the default settings, saves nothing, makes no sound and sends notifications to {@code notifier}. */
    static GameServices silent(FxglEngine engine, Consumer<String> notifier) {
        var services = new GameServices(engine, null, notifier);
        services.audio.close();
        return services;
    }

    private GameServices(FxglEngine engine, @Nullable Path home, @Nullable Consumer<String> customNotifier) {
        this.engine = engine;
        var notifications = new Notifications(engine.pane().display());
        notifier = customNotifier == null ? notifications::show : customNotifier;
        GameJobs.setFailureListener((what, failure) -> notifier.accept(failure.message(what)));
        view = new GameView(engine.pane(), notifications);
        profile = new PlayerProfile(home, notifier);
        audio = new AudioPlayer(notifier);
        settings = new SettingsController(profile, audio, notifier);
        menuHost = new MenuHost(engine, audio, settings);
        sceneFactory = new LevelSceneFactory(engine, audio, settings, notifier, AppVersion.number());
    }

    /** Creates the menus and shows the game in a window. {@code onFlight} receives each flight that the player ends. */
    public ScreenNavigator showIn(
            GameWindow window, LevelLibrary library, BiConsumer<PlayableLevel, Replay> onFlight, Runnable quit) {
        return showIn(
                window,
                library,
                onFlight,
                new EditorStarter(
                        WaggleHome.path().resolve("remixes"), EditorStarter.WaggleRunner.CHILD_PROCESS, notifier),
                quit);
    }

    ScreenNavigator showIn(
            GameWindow window,
            LevelLibrary library,
            BiConsumer<PlayableLevel, Replay> onFlight,
            EditorStarter editor,
            Runnable quit) {
        var navigator = new ScreenNavigator(
                menuHost, settings, profile::progress, notifier, library, this::openLevel, onFlight, editor, quit);
        window.showGame(view, settings, navigator.fileOpener()::openAll);
        return navigator;
    }

    LevelController openLevel(PlayableLevel playableLevel, LevelNavigation navigation) {
        return new LevelController(sceneFactory, menuHost, settings, profile, notifier, playableLevel, navigation);
    }

    /** Loading SDL takes processor time, so it waits until the first screen has been drawn. */
    void startGamepads() {
        GameJobs.whenPainted(() -> engine.gamepad()
                .start(
                        WaggleHome.path(),
                        GameJobs.tellPlayer(
                                "Gamepads stopped working. Switch to another window and back to try again.")));
    }

    FxglEngine engine() {
        return engine;
    }

    GameView view() {
        return view;
    }

    PlayerProfile profile() {
        return profile;
    }

    AudioPlayer audio() {
        return audio;
    }

    LevelSceneFactory sceneFactory() {
        return sceneFactory;
    }

    /** Shows a short message over whatever is on screen. Any thread may call it. */
    Consumer<String> notifier() {
        return notifier;
    }
}
