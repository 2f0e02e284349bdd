package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A pickup that gives points once. */
public record Star(
        String id,
        double x,
        double y,
        @SizeKey(22) double radius,

        @Key(defaultValue = "25", unit = "points", help = "The points that it gives.")
        double value,

        String when,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RoundObject, Reward {
    static final KindInfo INFO = new KindInfo(
            Star.class,
            "star",
            /* since= */ 1,
            "Star",
            Kind.Category.REWARD,
            "Gives its points once, at the first touch.");

    @Override
    public Kind kind() {
        return Kind.STAR;
    }

    @Override
    public double worth() {
        return value;
    }
}
