package waggle.levels.model;

import java.util.Map;
import waggle.levels.math.ExactMath;

/** A rectangle, turned about its centre. */
public interface RectangularObject extends LevelObject {
    double x();

    double y();

    double angle();

    /** Its size in the direction of {@code angle}: a decoration's width, a zone's length. */
    double along();

    double across();

    default RectangularObject resized(double along, double across) {
        return JsonRecord.with(
                this,
                this instanceof Scenery
                        ? Map.of("width", along, "height", across)
                        : Map.of("length", along, "width", across));
    }

    default boolean contains(double pointX, double pointY) {
        double cos = ExactMath.cosDegrees(angle());
        double sin = ExactMath.sinDegrees(angle());
        double dx = pointX - x();
        double dy = pointY - y();
        return Math.abs(dx * cos + dy * sin) <= along() / 2 && Math.abs(dy * cos - dx * sin) <= across() / 2;
    }

    @Override
    default Bounds bounds() {
        double cos = Math.abs(ExactMath.cosDegrees(angle()));
        double sin = Math.abs(ExactMath.sinDegrees(angle()));
        return Bounds.around(x(), y(), (along() * cos + across() * sin) / 2, (along() * sin + across() * cos) / 2);
    }

    @Override
    default RectangularObject moved(double dx, double dy) {
        return JsonRecord.with(this, Map.of("x", x() + dx, "y", y() + dy));
    }
}
