package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A decorative rectangle. */
public record Box(
        String id,
        double x,
        double y,

        @Key(
                or = "200",
                min = Limits.MIN_RADIUS,
                max = Limits.MAX_SIDE,
                unit = "px",
                help = "Its size along its angle.")
        double width,

        @Key(
                or = "100",
                min = Limits.MIN_RADIUS,
                max = Limits.MAX_SIDE,
                unit = "px",
                help = "Its size across its angle.")
        double height,

        double angle,

        @Key(or = "12", max = Limits.MAX_SIDE, unit = "px", help = "The radius of its corners.")
        double corner,

        @Key(or = "#f6e3b4", as = FieldType.COLOR, help = "The colour inside.")
        String fill,

        @Key(or = "#7a4a21", as = FieldType.COLOR, help = "The colour of the outline.")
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
