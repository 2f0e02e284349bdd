package waggle.editor;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import waggle.editor.dialog.NativeFileChoosers;
import waggle.editor.window.EditorWindow;
import waggle.game.system.JavaFx;
import waggle.game.system.NoWindowException;
import waggle.game.system.OpenFileEvents;
import waggle.game.system.job.ErrorLog;
import waggle.game.system.job.JobFailure;
import waggle.levels.io.WaggleHome;
import waggle.tooling.cli.EditorLauncher;
import waggle.tooling.cli.Main;

/** Opens the editor's window for {@code waggle edit}. */
public final class DesktopEditor implements EditorLauncher {
    @Override
    public int edit(@Nullable Path target) {
        ErrorLog.start(WaggleHome.path(), "editor");
        try {
            JavaFx.start();
        } catch (NoWindowException e) {
            System.err.println("waggle: " + e.getMessage());
            return Main.EXIT_FAILURE;
        }
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Platform.runLater(() -> open(target, status));
        return status.join();
    }

    private static void open(@Nullable Path target, CompletableFuture<Integer> status) {
        EditorWindow window;
        try {
            Stage stage = new Stage();
            window =
                    new EditorWindow(stage, WaggleHome.path(), new NativeFileChoosers(stage), () -> status.complete(0));
        } catch (RuntimeException | Error crash) {
            System.err.println("waggle: " + JobFailure.logged(crash).message("The editor cannot start."));
            status.complete(Main.EXIT_FAILURE);
            return;
        }
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            JobFailure failure = JobFailure.logged(thrown);
            boolean onUiThread = Platform.isFxApplicationThread();
            Platform.runLater(() -> window.recoverFrom(failure, onUiThread));
        });
        window.show(target);
        OpenFileEvents.openWith(window.context().opener::open);
    }
}
