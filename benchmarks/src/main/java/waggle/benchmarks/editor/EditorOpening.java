package waggle.benchmarks.editor;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import waggle.editor.dialog.NativeFileChoosers;
import waggle.editor.window.EditorWindow;
import waggle.game.system.JavaFx;
import waggle.game.system.NoWindowException;

/** Opens a level in the editor, and exits once it is on the canvas. It needs a display. */
public final class EditorOpening {
    private EditorOpening() {}

    public static void main(String[] args) throws NoWindowException {
        System.setProperty("prism.order", "sw");
        JavaFx.start();
        Path file = Path.of(args[0]);
        EditorWindow window = CompletableFuture.supplyAsync(() -> open(file), Platform::runLater)
                .join();
        FrameStepper.until(
                () -> {}, () -> !window.context().document.level().objects().isEmpty() && window.isBoardPainted());
        Runtime.getRuntime().halt(0);
    }

    private static EditorWindow open(Path file) {
        var stage = new Stage();
        var window = new EditorWindow(stage, file.resolveSibling("home"), new NativeFileChoosers(stage), () -> {});
        window.show(file);
        return window;
    }
}
