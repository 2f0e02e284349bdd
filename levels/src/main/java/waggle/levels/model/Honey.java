package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A sticky puddle. */
public record Honey(
        String id,
        double x,
        double y,

        @Key(or = "70", min = Limits.MIN_RADIUS, max = Limits.MAX_SIDE, unit = "px", help = "Its size.")
        double radius,

        @Key(or = "400", unit = "px/s²", help = "How quickly it slows the bee.")
        double drag,

        @Nullable Sprite sprite,
        Extras extras)
        implements Disc {}
