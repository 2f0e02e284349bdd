package waggle.levels.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The place where the bee starts. Landing on it earns a bonus. */
public record Hive(
        double x,
        double y,
        @SizeKey(60) double radius,

        @Key(defaultValue = "100", unit = "points", help = "What a landing on the hive adds.")
        double bonus,

        @Nullable Sprite sprite,
        JsonExtras extras)
        implements JsonRecord {

    public Point centre() {
        return new Point(x, y);
    }

    public static Hive at(double x, double y) {
        return JsonRecord.with(JsonRecord.defaults(Hive.class), Map.of("x", x, "y", y));
    }
}
