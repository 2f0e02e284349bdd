package waggle.game.object;

import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import waggle.levels.model.Point;
import waggle.levels.model.RoundObject;
import waggle.levels.play.Headings;

/** The nodes that {@link ObjectView#hitShapes} is made of. */
final class HitShapes {
    private HitShapes() {}

    static Shape circle(RoundObject object) {
        return new Circle(object.x(), object.y(), object.radius());
    }

    static Rectangle rectangle(double x, double y, double length, double width, double angle) {
        var rectangle = new Rectangle(x - length / 2, y - width / 2, length, width);
        rectangle.setRotate(angle);
        return rectangle;
    }

    /** A segment with round ends. */
    static Shape capsule(Point from, Point to, double thickness) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        Rectangle capsule = rectangle(
                from.x() + dx / 2, from.y() + dy / 2, Math.hypot(dx, dy) + thickness, thickness, Headings.of(dx, dy));
        capsule.setArcWidth(thickness);
        capsule.setArcHeight(thickness);
        return capsule;
    }
}
