package waggle.editor.object;

import java.util.Map;
import waggle.levels.model.Circle;
import waggle.levels.model.Hive;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.RoundObject;

/** Represents the hive as a circle with an empty id, so that the tools for objects work on it too. */
public final class HiveProxy {
    private static final Circle BLANK = JsonRecord.defaults(Circle.class);

    private HiveProxy() {}

    public static RoundObject of(Hive hive) {
        return JsonRecord.with(BLANK, geometry(hive.x(), hive.y(), hive.radius()));
    }

    /** The hive with the position and radius of an edited proxy. */
    public static Hive apply(Hive hive, RoundObject proxy) {
        return JsonRecord.with(hive, geometry(proxy.x(), proxy.y(), proxy.radius()));
    }

    private static Map<String, Double> geometry(double x, double y, double radius) {
        return Map.of("x", x, "y", y, "radius", radius);
    }
}
