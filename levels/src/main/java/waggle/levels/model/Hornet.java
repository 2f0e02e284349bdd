package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Waits at home, and chases the bee while it can see it. */
public record Hornet(
        String id,
        double x,
        double y,

        @Key(or = "260", max = 2000, unit = "px", help = "How far it sees.")
        double sight,

        @Key(or = "170", max = Limits.SPEED, unit = "px/s", help = "How fast it flies.")
        double speed,

        @Size(26) double radius,

        @Key(or = "120", unit = "/s", help = "The health that it takes each second.")
        double damage,

        @Nullable Sprite sprite,
        Extras extras)
        implements Disc {}
