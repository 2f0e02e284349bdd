package waggle.editor.object;

import java.util.List;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Reward;

/** The objects that the tool "Plant along this flight" adds. */
public final class PlantedObjects {
    public static final Kind FLOWER = Kind.FLOWER;

    private PlantedObjects() {}

    public static Reward star(Point at) {
        return (Reward) Kind.STAR.create("new", at.x(), at.y());
    }

    public static LevelObject track(List<Point> points, boolean closed) {
        return ((PolylineObject) Kind.TRACK.create("new", 0, 0))
                .withPoints(points)
                .with("closed", closed);
    }
}
