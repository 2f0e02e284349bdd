package waggle.levels.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the bee starts, and earns a bonus for landing. */
public record Hive(
        double x,
        double y,
        @Size(60) double radius,

        @Key(or = "100", unit = "points", help = "What a landing on the hive adds.")
        double bonus,

        @Nullable Sprite sprite,
        Extras extras)
        implements Part {

    public static Hive at(double x, double y) {
        return Part.with(Part.defaults(Hive.class), Map.of("x", x, "y", y));
    }
}
