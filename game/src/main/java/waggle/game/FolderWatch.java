package waggle.game;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import waggle.game.library.Refusal;
import waggle.game.library.World;
import waggle.game.screens.Game;
import waggle.game.session.Services;
import waggle.tooling.engine.Watch;
import waggle.tooling.pack.PackOptions;
import waggle.tooling.pack.Packer;

/** Has the game show a pack folder afresh whenever one of its levels or assets is saved. */
final class FolderWatch {
    private FolderWatch() {}

    /** The packer knows which files matter, so it does the watching. It writes nothing. */
    static Watch start(Path folder, Services services, Game game) throws IOException {
        var started = new AtomicBoolean();
        return Packer.of(folder, PackOptions.CHECK_ONLY).watch(Packer.DEBOUNCE, result -> {
            boolean saved = started.getAndSet(true);
            Platform.runLater(() -> {
                // The first result may or may not hold a save, so it is shown only if it interrupts no flight.
                if (saved
                        || game.round().map(round -> round.attempt().isAiming()).orElse(true)) {
                    reload(folder, services, game);
                }
            });
        });
    }

    private static void reload(Path folder, Services services, Game game) {
        try {
            game.reload(World.open(folder));
        } catch (Refusal e) {
            services.notice(e.getMessage());
        }
    }
}
