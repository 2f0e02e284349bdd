package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Points, once. */
public record Star(
        String id,
        double x,
        double y,
        @Size(22) double radius,

        @Key(or = "25", unit = "points", help = "The points that it gives.")
        double value,

        @Nullable Sprite sprite,
        Extras extras)
        implements Disc {}
