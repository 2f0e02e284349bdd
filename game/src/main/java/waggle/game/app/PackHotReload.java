package waggle.game.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import waggle.game.menu.ScreenNavigator;
import waggle.game.player.library.LoadException;
import waggle.game.player.library.PlayablePack;
import waggle.tooling.engine.Watch;
import waggle.tooling.pack.build.PackOptions;
import waggle.tooling.pack.build.Packer;

/** Reloads a pack folder in the game whenever one of its levels or assets is saved. */
final class PackHotReload {
    private PackHotReload() {}

    /** The packer does the watching, because it knows which files matter. It only checks, and writes nothing. */
    static Watch start(Path folder, Consumer<String> notifier, ScreenNavigator navigator) throws IOException {
        var started = new AtomicBoolean();
        return Packer.of(folder, PackOptions.CHECK_ONLY).watch(Packer.DEBOUNCE, result -> {
            boolean saved = started.getAndSet(true);
            Platform.runLater(() -> {
                // The first result may or may not follow a save, so it is shown only if it interrupts no flight.
                if (saved
                        || navigator
                                .currentLevel()
                                .map(controller -> controller.attempt().isAiming())
                                .orElse(true)) {
                    reload(folder, notifier, navigator);
                }
            });
        });
    }

    private static void reload(Path folder, Consumer<String> notifier, ScreenNavigator navigator) {
        try {
            navigator.reload(PlayablePack.open(folder));
        } catch (LoadException e) {
            notifier.accept(e.getMessage());
        }
    }
}
