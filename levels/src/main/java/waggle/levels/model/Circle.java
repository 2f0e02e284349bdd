package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A decorative circle. */
public record Circle(
        String id,
        double x,
        double y,

        @Key(or = "50", min = Limits.MIN_RADIUS, max = Limits.MAX_SIDE, unit = "px", help = "Its size.")
        double radius,

        @Key(or = "#f6e3b4", as = FieldType.COLOR, help = "The colour inside.")
        String fill,

        @Key(or = "#7a4a21", as = FieldType.COLOR, help = "The colour of the outline.")
        String stroke,

        @Key(or = "3", max = 1000, unit = "px", help = "The outline's width.")
        double lineWidth,

        @Nullable Sprite sprite,
        Extras extras)
        implements Disc, Decoration {}
