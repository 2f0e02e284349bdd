package waggle.game.art.object;

import java.awt.Shape;
import waggle.game.art.draw.Drawing;
import waggle.levels.model.Circle;
import waggle.levels.model.LevelObject;

/** A circle. */
final class CircleView extends DecorationView<Circle> {

    CircleView(Circle circle) {
        super(circle);
    }

    @Override
    Shape outline() {
        return Drawing.circle(0, 0, object.radius());
    }

    @Override
    public LevelObject iconSample() {
        return object.with("radius", 24.0);
    }
}
