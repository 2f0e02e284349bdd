package waggle.game.render;

import com.almasb.fxgl.entity.component.Component;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.transform.Rotate;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Translate;
import waggle.game.entity.RenderContext;
import waggle.game.gameplay.Attempt;
import waggle.game.ui.UiTheme;
import waggle.levels.flight.Flight;
import waggle.levels.model.Hive;
import waggle.levels.model.Launch;

/** Before the launch: an arrow that fills with the power, and dots along the start of the flight itself. */
final class AimGuide extends Component {
    private static final int DOTS = 16;
    private static final int TICKS_PER_DOT = 7;
    private static final double SHAFT = 70;
    private static final double HEAD = 26;
    private static final double HALF_WIDTH = 8;
    private static final double GAP = 12;

    private final Attempt attempt;
    private final Group layer = new Group();
    private final List<Circle> dots = new ArrayList<>();
    private final Rectangle power = new Rectangle(0, 2 * HALF_WIDTH);
    private final Rotate rotation = new Rotate();
    private final Flight preview;
    private final double arrowStart;

    AimGuide(RenderContext context) {
        attempt = context.attempt();
        preview = Flight.launch(attempt.compiledLevel(), attempt.aimedLaunch());
        arrowStart = attempt.level().physics().beeRadius() + GAP;
        for (int i = 0; i < DOTS; i++) {
            var dot = new Circle(6 - 3.0 * i / DOTS, UiTheme.CREAM);
            dot.setStroke(UiTheme.DARK_BROWN);
            dot.setStrokeWidth(1.5);
            dots.add(dot);
        }
        layer.getChildren().addAll(dots);
        layer.getChildren().add(arrow());
        layer.getTransforms().add(new Scale(context.scale(), context.scale()));
    }

    private Node arrow() {
        double[] corners = {
            0,
            -HALF_WIDTH,
            SHAFT,
            -HALF_WIDTH,
            SHAFT,
            -2.3 * HALF_WIDTH,
            SHAFT + HEAD,
            0,
            SHAFT,
            2.3 * HALF_WIDTH,
            SHAFT,
            HALF_WIDTH,
            0,
            HALF_WIDTH
        };
        var body = new Polygon(corners);
        body.setFill(UiTheme.CREAM);
        var rim = new Polygon(corners);
        rim.setFill(null);
        rim.setStroke(UiTheme.DARK_BROWN);
        rim.setStrokeWidth(3);
        rim.setStrokeLineJoin(StrokeLineJoin.ROUND);
        power.setY(-HALF_WIDTH);
        var arrow = new Group(body, power, rim);
        Hive hive = attempt.level().hive();
        arrow.getTransforms().addAll(new Translate(hive.x(), hive.y()), rotation, new Translate(arrowStart, 0));
        return arrow;
    }

    @Override
    public void onAdded() {
        entity.getViewComponent().addChild(layer, false);
    }

    @Override
    public void onUpdate(double seconds) {
        layer.setVisible(attempt.bee() == null);
        if (!layer.isVisible()) {
            return;
        }
        Launch launch = attempt.aimedLaunch();
        rotation.setAngle(launch.angle());
        power.setWidth(SHAFT * launch.power());
        power.setFill(UiTheme.YELLOW.interpolate(UiTheme.RED, launch.power()));
        preview.relaunch(launch.tick(), launch.angle(), launch.power());
        for (Circle dot : dots) {
            for (int tick = 0; tick < TICKS_PER_DOT; tick++) {
                preview.step(0);
            }
            dot.setTranslateX(preview.x());
            dot.setTranslateY(preview.y());
            dot.setVisible(!preview.isOver());
        }
    }
}
