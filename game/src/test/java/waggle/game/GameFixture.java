package waggle.game;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import waggle.game.engine.Engine;
import waggle.game.library.Library;
import waggle.game.library.Refusal;
import waggle.game.library.World;
import waggle.game.play.Attempt;
import waggle.game.saved.Profile;
import waggle.game.saved.Progress;
import waggle.game.screens.Game;
import waggle.game.session.Services;
import waggle.levels.model.Replay;
import waggle.levels.pack.PackStore;

/** The real game, with a campaign of test levels and a home of its own. */
abstract class GameFixture extends WindowFixture {
    final List<Replay> flights = new CopyOnWriteArrayList<>();

    Services services;
    Game game;

    Path home() {
        return folder.resolve("home");
    }

    /** Opens on the welcome screen. */
    void start(String... levels) throws IOException, Refusal {
        var library =
                new Library(List.of(World.open(TestLevels.built(folder, "test", "1", levels))), new PackStore(home()));
        Engine engine = ask(Engine::start).join();
        interact(() -> {
            var window = new GameWindow(stage);
            services = new Services(engine, home());
            game = new Game(services, library, (playable, flight) -> flights.add(flight), stage::close);
            window.hold(services, game);
            game.welcome();
            stage.requestFocus();
        });
        awaitId("Play");
    }

    /** Opens on a level, ready to aim. */
    void play(String level) throws IOException, Refusal {
        start(level);
        type(KeyCode.ENTER);
        awaitId("Launch");
    }

    Attempt attempt() {
        return game.round().orElseThrow().attempt();
    }

    Progress savedProgress() {
        services.profile().flush();
        return new Profile(home(), warning -> {}).progress();
    }

    @AfterEach
    void closeGame() {
        interact(() -> {
            game.closeRound();
            services.engine().rest();
        });
        services.sounds().close();
        services.profile().flush();
    }
}
