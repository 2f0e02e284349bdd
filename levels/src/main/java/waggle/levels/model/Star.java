package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Points, once. */
public record Star(
        String id,
        double x,
        double y,

        @Key(or = "22", min = Limits.MIN_RADIUS, max = Limits.MAX_SIDE, unit = "px", help = "Its size.")
        double radius,

        @Key(or = "25", unit = "points", help = "The points that it gives.")
        double value,

        @Nullable Sprite sprite,
        Extras extras)
        implements Disc {}
