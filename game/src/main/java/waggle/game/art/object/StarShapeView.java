package waggle.game.art.object;

import java.awt.Shape;
import java.util.List;
import waggle.game.art.draw.Polygons;
import waggle.levels.geometry.StarPolygons;
import waggle.levels.model.LevelObject;
import waggle.levels.model.StarShape;

/** A star outline, defined either by two radii or as a star polygon. */
final class StarShapeView extends DecorationView<StarShape> {

    StarShapeView(StarShape starShape) {
        super(starShape);
    }

    @Override
    Shape outline() {
        int tips = object.tips();
        return Polygons.closedPath(
                object.skip() >= 2 && object.skip() % tips != 0
                        ? StarPolygons.bySkipping(tips, object.skip(), object.radius())
                        : List.of(StarPolygons.byRadii(tips, object.radius(), object.radius() * object.inner())));
    }

    @Override
    double angle() {
        return object.angle();
    }

    @Override
    public LevelObject iconSample() {
        return object.with("radius", 24.0);
    }

    @Override
    double detailWork(double scale) {
        return object.tips() * (10 + Math.min(400, object.radius() * scale));
    }
}
