package waggle.game.system;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Opens windows at the size that they ask for. */
public final class StageSizing {
    /** The size that GTK gives a window by default. */
    private static final double GTK_DEFAULT = 200;

    private static final Duration CHECK_INTERVAL = Duration.millis(100);
    private static final int CHECKS = 40;

    private StageSizing() {}

    /**
     * Shows a stage whose scene has a size. On Linux, JavaFX 21 can lose a race with the window manager and leave the
     * stage at GTK's default size, so the size is checked and corrected for the first few seconds. A minimum size would
     * hide the fault, so the minimum is set afterwards. It is never larger than the screen.
     */
    public static void show(Stage stage, double minWidth, double minHeight) {
        Scene scene = stage.getScene();
        double width = scene.getWidth();
        double height = scene.getHeight();
        var guard = new Timeline(new KeyFrame(CHECK_INTERVAL, event -> {
            if (scene.getWidth() <= GTK_DEFAULT && scene.getHeight() <= GTK_DEFAULT && stage.getWidth() < width) {
                stage.setWidth(width + stage.getWidth() - scene.getWidth());
                stage.setHeight(height + stage.getHeight() - scene.getHeight());
                stage.centerOnScreen();
            }
        }));
        guard.setCycleCount(CHECKS);
        guard.setOnFinished(event -> {
            Rectangle2D screen = Screen.getPrimary().getVisualBounds();
            stage.setMinWidth(Math.min(minWidth, screen.getWidth()));
            stage.setMinHeight(Math.min(minHeight, screen.getHeight()));
        });
        stage.show();
        guard.play();
    }
}
