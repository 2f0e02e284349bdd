package waggle.game.play.hud;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.RectangularObject;
import waggle.levels.model.RoundObject;
import waggle.levels.model.Scenery;
import waggle.levels.play.Headings;

/** The shapes that the rules test, for the debug overlay. */
final class HitShapes {
    private HitShapes() {}

    /** New nodes for an object in its starting place. */
    static List<Shape> of(LevelObject object) {
        if (object instanceof Scenery) {
            return List.of();
        } else if (object instanceof RoundObject round) {
            return List.of(new Circle(round.x(), round.y(), round.radius()));
        } else if (object instanceof RectangularObject zone) {
            return List.of(rectangle(zone.x(), zone.y(), zone.along(), zone.across(), zone.angle()));
        }
        var line = (PolylineObject) object;
        List<Point> points = line.flattenedForDisplay();
        return IntStream.range(1, points.size())
                .mapToObj(i -> capsule(points.get(i - 1), points.get(i), 2 * line.reach()))
                .toList();
    }

    private static Rectangle rectangle(double x, double y, double length, double width, double angle) {
        var rectangle = new Rectangle(x - length / 2, y - width / 2, length, width);
        rectangle.setRotate(angle);
        return rectangle;
    }

    /** A segment with round ends. */
    private static Shape capsule(Point from, Point to, double thickness) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        Rectangle capsule = rectangle(
                from.x() + dx / 2, from.y() + dy / 2, Math.hypot(dx, dy) + thickness, thickness, Headings.of(dx, dy));
        capsule.setArcWidth(thickness);
        capsule.setArcHeight(thickness);
        return capsule;
    }
}
