package waggle.levels.model;

import java.util.Map;

/** A round object. */
public interface RoundObject extends LevelObject {
    double x();

    double y();

    double radius();

    default Point centre() {
        return new Point(x(), y());
    }

    @Override
    default Bounds bounds() {
        return Bounds.around(x(), y(), radius(), radius());
    }

    @Override
    default RoundObject moved(double dx, double dy) {
        return JsonRecord.with(this, Map.of("x", x() + dx, "y", y() + dy));
    }
}
