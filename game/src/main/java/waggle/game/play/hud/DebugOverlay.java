package waggle.game.play.hud;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.geometry.Insets;
import javafx.scene.Group;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Translate;
import waggle.game.ui.UiTheme;
import waggle.levels.flight.Pose;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;
import waggle.levels.play.Attempt;
import waggle.levels.play.Camera;

/** What F3 shows: the bee's position and speed, the frame rate, the version and the collision shapes. */
final class DebugOverlay extends Pane {
    private static final double RATE_SECONDS = 0.5;
    private static final int MAX_SHAPES = 500;

    private final Attempt attempt;
    private final Camera camera;
    private final Text statistics = UiTheme.text("", 16, Color.WHITE);
    private final Group shapes = new Group();
    private final Pose pose = new Pose();
    private final String version;
    private long countingSince = System.nanoTime();
    private int frames;
    private double frameRate;

    DebugOverlay(Attempt attempt, Camera camera, String appVersion) {
        version = "Waggle " + appVersion;
        this.attempt = attempt;
        this.camera = camera;
        statistics.setId("debug");
        var panel = new StackPane(statistics);
        panel.setBackground(UiTheme.flatBackground(UiTheme.DARK_BROWN, 10));
        panel.setPadding(new Insets(8, 12, 8, 12));
        panel.relocate(14, 70);
        shapes.setManaged(false);
        getChildren().addAll(shapes, panel);
        setMouseTransparent(true);
    }

    /** {@code layerScale} is the scale of the parent layer. */
    void update(double layerScale) {
        countFrame();
        statistics.setText(String.format(
                Locale.ROOT,
                "%s\n%.0f fps\nposition %.1f, %.1f\nspeed %.0f px/s\nheading %.1f°\ntime %.2f s",
                version,
                frameRate,
                attempt.beeX(),
                attempt.beeY(),
                attempt.speed(),
                attempt.beeHeading(),
                attempt.seconds()));
        var seen = camera.view();
        double scale = camera.zoom() / layerScale;
        shapes.getTransforms().setAll(new Scale(scale, scale), new Translate(-seen.left(), -seen.top()));
        Level level = attempt.level();
        List<Shape> outlines = new ArrayList<>();
        outlines.add(new Circle(attempt.beeX(), attempt.beeY(), level.physics().beeRadius()));
        outlines.add(new Circle(level.hive().x(), level.hive().y(), level.hive().radius()));
        for (int i = 0; i < level.objects().size() && outlines.size() < MAX_SHAPES; i++) {
            LevelObject object = level.objects().get(i);
            if (object instanceof Moving moving && attempt.locate(i, pose)) {
                double radius = moving.radius();
                if (camera.isVisible(pose.x(), pose.y(), radius)) {
                    outlines.add(new Circle(pose.x(), pose.y(), radius));
                }
            } else if (object.bounds().intersects(seen)) {
                outlines.addAll(HitShapes.of(object));
            }
        }
        for (Shape outline : outlines) {
            outline.setFill(null);
            outline.setStroke(Color.MAGENTA);
            outline.setStrokeWidth(2);
        }
        shapes.getChildren().setAll(outlines);
    }

    private void countFrame() {
        frames++;
        double seconds = (System.nanoTime() - countingSince) / 1e9;
        if (seconds >= RATE_SECONDS) {
            frameRate = frames / seconds;
            frames = 0;
            countingSince = System.nanoTime();
        }
    }
}
