package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A decorative star, with its first tip pointing up at angle 0. */
public record StarShape(
        String id,
        double x,
        double y,

        @Key(or = "50", min = Limits.MIN_RADIUS, max = Limits.MAX_SIDE, unit = "px", help = "Its size.")
        double radius,

        double angle,

        @Key(or = "5", min = 3, max = 64, help = "How many tips it has.")
        int tips,

        @Key(or = "0.45", max = 1, help = "The inner radius, as a share of the radius.")
        double inner,

        @Key(max = 31, help = "From 2 up, each tip joins the one so many further on, and inner is not used.")
        int skip,

        @Key(or = "#f6e3b4", as = FieldType.COLOR, help = "The colour inside.")
        String fill,

        @Key(or = "#7a4a21", as = FieldType.COLOR, help = "The colour of the outline.")
        String stroke,

        @Key(or = "3", max = 1000, unit = "px", help = "The outline's width.")
        double lineWidth,

        @Nullable Sprite sprite,
        Extras extras)
        implements Disc, Decoration {}
