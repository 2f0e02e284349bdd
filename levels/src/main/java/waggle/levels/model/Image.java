package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A decorative picture: its sprite, stretched over a box. */
public record Image(
        String id,
        double x,
        double y,

        @Key(
                or = "128",
                min = Limits.MIN_RADIUS,
                max = Limits.MAX_SIDE,
                unit = "px",
                help = "Its size along its angle.")
        double width,

        @Key(
                or = "128",
                min = Limits.MIN_RADIUS,
                max = Limits.MAX_SIDE,
                unit = "px",
                help = "Its size across its angle.")
        double height,

        double angle,

        @Key(or = "none", as = FieldType.COLOR, help = "The colour inside.")
        String fill,

        @Key(or = "none", as = FieldType.COLOR, help = "The colour of the outline.")
        String stroke,

        @Key(or = "3", max = 1000, unit = "px", help = "The outline's width.")
        double lineWidth,

        @Nullable Sprite sprite,
        Extras extras)
        implements Slab, Decoration {
    @Override
    public double along() {
        return width;
    }

    @Override
    public double across() {
        return height;
    }
}
