package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Gives points and health while touched. */
public record Flower(
        String id,
        double x,
        double y,
        @Size(32) double radius,

        @Key(or = "10", unit = "points", help = "The points that it has to give.")
        double nectar,

        @Key(help = "Whether its nectar never runs out.") boolean endless,
        @Nullable Sprite sprite,
        Extras extras)
        implements Disc {}
