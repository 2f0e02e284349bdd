package waggle.game.object;

import java.awt.Shape;
import java.util.List;
import waggle.game.graphics.Polygons;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Polygon;

/** A closed outline through points. */
final class PolygonView extends DecorationView<Polygon> {

    PolygonView(Polygon polygon) {
        super(polygon);
    }

    @Override
    Shape outline() {
        return Polygons.closedPath(List.of(object.isCurved() ? object.flattened() : object.points()));
    }

    @Override
    public LevelObject iconSample() {
        return object.withPoints(List.of(
                new Point(-20, 12), new Point(-12, -18), new Point(20, -10), new Point(8, 0), new Point(12, 18)));
    }
}
