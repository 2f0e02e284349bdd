package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A spider's web, which drags and hurts. */
public record Web(
        String id,
        double x,
        double y,
        @Size(60) double radius,

        @Key(or = "260", unit = "px/s²", help = "How quickly it slows the bee.")
        double drag,

        @Key(or = "30", unit = "/s", help = "The health that it takes each second.")
        double damage,

        @Nullable Sprite sprite,
        Extras extras)
        implements Disc {}
