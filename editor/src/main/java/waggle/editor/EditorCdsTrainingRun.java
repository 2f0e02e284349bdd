package waggle.editor;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import waggle.editor.dialog.NativeFileChoosers;
import waggle.editor.window.EditorWindow;
import waggle.game.PlayTest;
import waggle.game.startup.JavaFx;

/**
 * Opens the editor with no display, in an empty folder that it is given. The launcher has the JVM archive the classes
 * that this loads, so that the editor opens sooner.
 */
public final class EditorCdsTrainingRun {
    private EditorCdsTrainingRun() {}

    public static void main(String[] args) {
        JavaFx.startHeadless();
        System.exit(CompletableFuture.runAsync(() -> open(Path.of(args[0])), Platform::runLater)
                .thenComposeAsync(opened -> PlayTest.warmUp(), Platform::runLater)
                .handle((started, failure) -> failure == null ? 0 : 1)
                .join());
    }

    private static void open(Path home) {
        Stage stage = new Stage();
        new EditorWindow(stage, home, new NativeFileChoosers(stage), () -> {}).show(null);
        stage.getScene().snapshot(null);
    }
}
