package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Water with its bank, which the bee flies over. */
public record Pond(
        String id,
        double x,
        double y,
        @SizeKey(260) double width,
        @SizeKey(170) double height,
        double angle,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RectangularObject, Scenery {
    static final KindInfo INFO = new KindInfo(
            Pond.class,
            "pond",
            /* since= */ 2,
            "Pond",
            Kind.Category.DECORATION,
            "Water with its bank, ripples and lilies.");

    @Override
    public double along() {
        return width;
    }

    @Override
    public double across() {
        return height;
    }

    @Override
    public Kind kind() {
        return Kind.POND;
    }
}
