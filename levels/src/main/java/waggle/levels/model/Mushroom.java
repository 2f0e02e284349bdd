package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A bumper that kicks. */
public record Mushroom(
        String id,
        double x,
        double y,
        @Size(36) double radius,

        @Key(or = "160", max = Limits.SPEED, unit = "px/s", help = "The speed that a bounce adds.")
        double kick,

        @Nullable Sprite sprite,
        Extras extras)
        implements Disc {}
