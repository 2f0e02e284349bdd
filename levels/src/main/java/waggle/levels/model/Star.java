package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Points, once. */
public record Star(
        String id,
        double x,
        double y,
        @SizeKey(22) double radius,

        @Key(defaultValue = "25", unit = "points", help = "The points that it gives.")
        double value,

        @Nullable Sprite sprite,
        JsonExtras extras)
        implements RoundObject {}
