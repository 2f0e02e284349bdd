package waggle.game.world.render;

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
import waggle.game.ui.UiTheme;
import waggle.game.world.entity.RenderContext;
import waggle.levels.model.Hive;
import waggle.levels.play.board.AimGuide;

/** Draws the {@link AimGuide}. */
final class AimComponent extends Component {
    private static final double SHAFT = 70;
    private static final double HEAD = 26;
    private static final double HALF_WIDTH = 8;
    private static final double GAP = 12;

    private final RenderContext context;
    private final Group layer = new Group();
    private final List<Circle> dots = new ArrayList<>();
    private final Rectangle power = new Rectangle(0, 2 * HALF_WIDTH);
    private final Rotate rotation = new Rotate();
    private final double arrowStart;

    AimComponent(RenderContext context) {
        this.context = context;
        arrowStart = context.attempt().level().physics().beeRadius() + GAP;
        for (int i = 0; i < AimGuide.MOST_DOTS; i++) {
            var dot = new Circle(6 - 3.0 * i / AimGuide.MOST_DOTS, UiTheme.CREAM);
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
        Hive hive = context.attempt().level().hive();
        arrow.getTransforms().addAll(new Translate(hive.x(), hive.y()), rotation, new Translate(arrowStart, 0));
        return arrow;
    }

    @Override
    public void onAdded() {
        entity.getViewComponent().addChild(layer, false);
    }

    @Override
    public void onUpdate(double seconds) {
        AimGuide aim = context.frame().aim();
        layer.setVisible(aim != null);
        if (aim == null) {
            return;
        }
        rotation.setAngle(aim.angle());
        power.setWidth(SHAFT * aim.power());
        power.setFill(UiTheme.YELLOW.interpolate(UiTheme.RED, aim.power()));
        for (int i = 0; i < dots.size(); i++) {
            Circle dot = dots.get(i);
            dot.setVisible(i < aim.dots().size());
            if (dot.isVisible()) {
                dot.setTranslateX(aim.dots().get(i).x());
                dot.setTranslateY(aim.dots().get(i).y());
            }
        }
    }
}
