package waggle.editor;

import java.io.IOException;
import java.nio.file.Path;
import javafx.stage.Stage;
import waggle.editor.dialog.NativeFileChoosers;
import waggle.editor.window.EditorWindow;
import waggle.game.app.GameCdsTrainingRun;
import waggle.game.system.FxThread;

/**
 * Opens the game and the editor with no display, in an empty folder that it is given. The launcher puts the classes
 * that this loads in a class-data sharing archive, so that windows open sooner.
 */
public final class EditorCdsTrainingRun {
    private EditorCdsTrainingRun() {}

    public static void main(String[] args) throws IOException {
        int status = 1;
        try {
            Path folder = Path.of(args[0]);
            GameCdsTrainingRun.run(folder);
            FxThread.runAndWait(() -> open(folder));
            status = 0;
        } finally {
            // JavaFX leaves threads running.
            System.exit(status);
        }
    }

    private static void open(Path home) {
        Stage stage = new Stage();
        new EditorWindow(stage, home, new NativeFileChoosers(stage), () -> {}).show(null);
        stage.getScene().snapshot(null);
    }
}
