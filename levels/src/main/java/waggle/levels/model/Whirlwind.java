package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Pulls the bee towards its eye. */
public record Whirlwind(
        String id,
        double x,
        double y,
        @Size(160) double radius,

        @Key(or = "600", unit = "px/s²", help = "How hard it pulls. The pull fades over the inner half.")
        double pull,

        @Nullable Sprite sprite,
        Extras extras)
        implements Disc {}
