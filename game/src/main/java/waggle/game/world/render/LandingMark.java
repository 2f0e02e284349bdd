package waggle.game.world.render;

import com.almasb.fxgl.entity.component.Component;
import javafx.scene.shape.Circle;
import waggle.game.ui.UiTheme;
import waggle.game.world.entity.RenderContext;
import waggle.levels.model.Point;

/** Draws a dashed ring where the bee will land. */
final class LandingMark extends Component {
    private final RenderContext context;
    private final Circle ring;

    LandingMark(RenderContext context) {
        this.context = context;
        ring = new Circle(context.attempt().level().physics().beeRadius() * context.scale(), null);
        ring.setStroke(UiTheme.CREAM);
        ring.setStrokeWidth(3 * context.scale());
        double dash = Math.PI * ring.getRadius() / 10;
        ring.getStrokeDashArray().setAll(dash, dash);
    }

    @Override
    public void onAdded() {
        entity.getViewComponent().addChild(ring, false);
    }

    @Override
    public void onUpdate(double seconds) {
        Point landing = context.frame().landing();
        ring.setVisible(landing != null);
        if (landing != null) {
            entity.setPosition(landing.x() * context.scale(), landing.y() * context.scale());
        }
    }
}
