package waggle.game.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import waggle.game.TestLevels;
import waggle.game.menu.EditorStarter;
import waggle.game.menu.ScreenNavigator;
import waggle.game.player.library.LevelLibrary;
import waggle.game.player.library.LoadException;
import waggle.game.player.library.PlayablePack;
import waggle.game.player.profile.PlayerProfile;
import waggle.game.player.profile.PlayerProgress;
import waggle.game.ui.MenuCommand;
import waggle.game.ui.MenuScene;
import waggle.game.ui.fxgl.FxglEngine;
import waggle.levels.model.Replay;
import waggle.levels.play.Attempt;
import waggle.tooling.pack.store.PackStore;

/** The real game, with a campaign of test levels and a home of its own. */
abstract class GameFixture extends HeadlessWindowFixture {
    final List<Replay> flights = new CopyOnWriteArrayList<>();

    final List<List<String>> waggleCommands = new CopyOnWriteArrayList<>();
    GameServices services;
    ScreenNavigator navigator;

    Path home() {
        return folder.resolve("home");
    }

    /** Opens on the main menu. */
    void start(String... levels) throws IOException, LoadException {
        start(List.of(world("test", levels)));
    }

    PlayablePack world(String id, String... levels) throws IOException, LoadException {
        return PlayablePack.open(TestLevels.built(folder, id, "1", levels));
    }

    void start(List<PlayablePack> campaign) {
        var library = new LevelLibrary(campaign, new PackStore(home()));
        FxglEngine engine = onFxThread(FxglEngine::start).join();
        interact(() -> {
            var window = new GameWindow(stage);
            // JavaFX lays out a transparent node and gives it input, but skips its pixels, which no test here reads.
            stage.getScene().getRoot().setOpacity(0);
            services = new GameServices(engine, home());
            var editor = new EditorStarter(
                    home().resolve("remixes"),
                    arguments -> {
                        waggleCommands.add(List.of(arguments));
                        return Optional.of("It has no window in tests.");
                    },
                    services.notifier());
            navigator = services.showIn(
                    window, library, (playableLevel, flight) -> flights.add(flight), editor, stage::close);
            navigator.showMainMenu();
            stage.requestFocus();
        });
        awaitId("play");
    }

    /** Opens on a level, ready to aim. */
    void play(String level) throws IOException, LoadException {
        start(level);
        type(KeyCode.ENTER);
        awaitId("launch");
    }

    Attempt attempt() {
        return navigator.currentLevel().orElseThrow().attempt();
    }

    PlayerProgress savedProgress() {
        services.profile().flush();
        return new PlayerProfile(home(), warning -> {}).progress();
    }

    @AfterEach
    void closeGame() {
        interact(() -> {
            navigator.closeLevel();
            services.engine().stopLoop();
        });
        services.audio().close();
        services.profile().flush();
    }

    void navigate(MenuCommand... commands) {
        for (MenuCommand command : commands) {
            interact(() -> ((MenuScene) services.engine().menu().orElseThrow()).navigate(command));
        }
    }

    String focusedId() {
        return onFxThread(() -> stage.getScene().getFocusOwner().getId());
    }
}
