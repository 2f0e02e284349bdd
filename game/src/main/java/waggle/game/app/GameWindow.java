package waggle.game.app;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Background;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import waggle.game.art.board.MenuImages;
import waggle.game.player.SettingsController;
import waggle.game.system.StageSizing;
import waggle.game.ui.FxImages;
import waggle.game.ui.GameJobs;
import waggle.game.ui.UiTheme;
import waggle.levels.play.Display;

/** The game in a window of its own. */
public final class GameWindow {
    private static final int ICON_SIZE = 128;
    private static final int TITLE_BAR = 40;

    /** The full-screen shortcut on macOS, which keeps F11 for itself. */
    private static final KeyCombination MAC_FULL_SCREEN =
            new KeyCodeCombination(KeyCode.F, KeyCombination.CONTROL_DOWN, KeyCombination.META_DOWN);

    private final Stage stage;
    private final StackPane root = new StackPane();

    /** Shows the empty window at once. Call it on the JavaFX thread. */
    public GameWindow(Stage stage) {
        this.stage = stage;
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double scale = Math.min(1, new Display(screen.getWidth(), screen.getHeight(), 1).scale());
        stage.setScene(new Scene(
                root,
                Math.floor(Display.DESIGN_WIDTH * scale),
                Math.floor(Display.DESIGN_HEIGHT * scale),
                UiTheme.BEIGE));
        root.setBackground(Background.EMPTY);
        stage.setTitle("Waggle");
        // A low screen gets a maximised window, or the title bar would push the bottom of the game off the screen.
        stage.setMaximized(screen.getHeight() < stage.getScene().getHeight() + TITLE_BAR);
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        StageSizing.show(stage, Display.DESIGN_WIDTH / 3.0, Display.DESIGN_HEIGHT / 3.0);
    }

    /** Puts the game in the window, toggles full screen on F11 or Ctrl+Cmd+F, and accepts dropped files. */
    void showGame(GameView view, SettingsController settings, Consumer<List<Path>> onFilesDropped) {
        view.showIn(root);
        GameJobs.GENERAL.submit(
                () -> FxImages.of(MenuImages.gameIcon(ICON_SIZE)),
                icon -> stage.getIcons().setAll(icon),
                GameJobs.tellPlayer("The window's icon cannot be drawn."));
        stage.setFullScreen(settings.current().fullScreen());
        settings.currentProperty().addListener((property, old, now) -> stage.setFullScreen(now.fullScreen()));
        stage.fullScreenProperty().addListener((property, old, now) -> {
            if (now != settings.current().fullScreen() && stage.isShowing()) {
                settings.set("fullScreen", now);
            }
        });
        root.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.F11 || MAC_FULL_SCREEN.match(event)) {
                settings.set("fullScreen", !stage.isFullScreen());
            }
        });
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(event -> {
            onFilesDropped.accept(
                    event.getDragboard().getFiles().stream().map(File::toPath).toList());
            event.setDropCompleted(true);
        });
    }
}
