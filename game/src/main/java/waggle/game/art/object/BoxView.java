package waggle.game.art.object;

import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import waggle.levels.model.Box;
import waggle.levels.model.LevelObject;

/** A rectangle with round corners. */
final class BoxView extends DecorationView<Box> {

    BoxView(Box box) {
        super(box);
    }

    @Override
    Shape outline() {
        double corner = Math.min(2 * object.corner(), Math.min(object.width(), object.height()));
        var shape = new RoundRectangle2D.Double(0, 0, 0, 0, corner, corner);
        shape.setFrame(centredFrame(object));
        return shape;
    }

    @Override
    public LevelObject iconSample() {
        return object.resized(48, 36).with("lineWidth", 2.5);
    }
}
