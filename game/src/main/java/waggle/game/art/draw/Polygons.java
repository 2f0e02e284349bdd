package waggle.game.art.draw;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.List;
import waggle.levels.model.Point;

/** Turns lists of points into shapes. */
public final class Polygons {
    private Polygons() {}

    public static Shape closedPath(List<List<Point>> lines) {
        var path = new Path2D.Double();
        for (List<Point> line : lines) {
            path.moveTo(line.get(0).x(), line.get(0).y());
            line.subList(1, line.size()).forEach(point -> path.lineTo(point.x(), point.y()));
            path.closePath();
        }
        return path;
    }
}
