package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Pushes the bee in the direction of its angle. */
public record Wind(
        String id,
        double x,
        double y,
        @SizeKey(320) double length,
        @SizeKey(200) double width,
        double angle,

        @Key(defaultValue = "300", unit = "px/s²", help = "How hard it blows.")
        double force,

        String when,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RectangularObject {
    static final KindInfo INFO = new KindInfo(
            Wind.class,
            "wind",
            /* since= */ 1,
            "Wind",
            Kind.Category.TERRAIN,
            "Pushes the bee towards its angle while the bee's centre is inside.",
            SpeedEffect.SLOWS,
            SpeedEffect.BOOSTS);

    @Override
    public double along() {
        return length;
    }

    @Override
    public double across() {
        return width;
    }

    @Override
    public Kind kind() {
        return Kind.WIND;
    }
}
