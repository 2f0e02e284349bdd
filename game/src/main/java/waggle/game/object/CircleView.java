package waggle.game.object;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import waggle.levels.model.Circle;
import waggle.levels.model.LevelObject;

/** A circle. */
final class CircleView extends DecorationView<Circle> {

    CircleView(Circle circle) {
        super(circle);
    }

    @Override
    Shape outline() {
        double radius = object.radius();
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    @Override
    public LevelObject iconSample() {
        return object.with("radius", 24.0);
    }
}
