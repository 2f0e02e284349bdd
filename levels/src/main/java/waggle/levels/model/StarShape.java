package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A decorative star, with its first tip pointing up at angle 0. */
public record StarShape(
        String id,
        double x,
        double y,
        @SizeKey(50) double radius,
        double angle,

        @Key(defaultValue = "5", min = 3, max = 64, help = "How many tips it has.")
        int tips,

        @Key(defaultValue = "0.45", max = 1, help = "The inner radius, as a share of the radius.")
        double inner,

        @Key(max = 31, help = "From 2 up, each tip joins the one so many further on, and inner is not used.")
        int skip,

        String fill,
        String stroke,
        double lineWidth,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RoundObject, Decoration {
    static final KindInfo INFO = new KindInfo(
            StarShape.class,
            "starShape",
            /* since= */ 1,
            "Star shape",
            Kind.Category.DECORATION,
            "A star outline, which gives no points.");

    @Override
    public Kind kind() {
        return Kind.STAR_SHAPE;
    }
}
