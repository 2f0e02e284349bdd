package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Health, once. */
public record Dewdrop(
        String id,
        double x,
        double y,

        @Key(or = "20", min = Limits.MIN_RADIUS, max = Limits.MAX_SIDE, unit = "px", help = "Its size.")
        double radius,

        @Key(or = "40", max = 100, help = "The health that it gives back.")
        double heal,

        @Nullable Sprite sprite,
        Extras extras)
        implements Disc {}
