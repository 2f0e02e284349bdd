package waggle.game.art.object;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Oval;

/** An ellipse. */
final class OvalView extends DecorationView<Oval> {

    OvalView(Oval oval) {
        super(oval);
    }

    @Override
    Shape outline() {
        var shape = new Ellipse2D.Double();
        shape.setFrame(centredFrame(object));
        return shape;
    }

    @Override
    public LevelObject iconSample() {
        return object.resized(48, 36).with("lineWidth", 2.5);
    }
}
