package waggle.editor;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import waggle.editor.dialog.NativeFileChoosers;
import waggle.editor.window.EditorWindow;
import waggle.game.startup.JavaFx;
import waggle.game.startup.NoWindowException;
import waggle.game.startup.OpenFileEvents;
import waggle.levels.io.WaggleHome;
import waggle.tooling.cli.EditorLauncher;
import waggle.tooling.cli.Main;

/** Opens the editor's window for {@code waggle edit}. */
public final class DesktopEditor implements EditorLauncher {
    @Override
    public int edit(@Nullable Path target) {
        try {
            JavaFx.start();
        } catch (NoWindowException e) {
            System.err.println("waggle: " + e.getMessage());
            return Main.EXIT_FAILURE;
        }
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                open(target, () -> status.complete(0));
            } catch (RuntimeException | LinkageError e) {
                status.completeExceptionally(e);
            }
        });
        return status.join();
    }

    private static void open(@Nullable Path target, Runnable onClosed) {
        Stage stage = new Stage();
        EditorWindow window = new EditorWindow(stage, WaggleHome.path(), new NativeFileChoosers(stage), onClosed);
        // On an uncaught exception, write the recovery file and tell the user.
        Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> {
            error.printStackTrace();
            window.context().autosave.update();
            window.context()
                    .prompts
                    .showToast("Something went wrong (" + error + "). Your level is still here: save it.");
        });
        window.show(target);
        OpenFileEvents.openWith(window.context().opener::open);
    }
}
