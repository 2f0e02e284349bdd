package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A bumper that adds to the bee's speed. */
public record Mushroom(
        String id,
        double x,
        double y,
        @SizeKey(36) double radius,

        @Key(defaultValue = "160", max = FormatLimits.SPEED, unit = "px/s", help = "The speed that a bounce adds.")
        double kick,

        String when,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RoundObject {
    static final KindInfo INFO = new KindInfo(
            Mushroom.class,
            "mushroom",
            /* since= */ 1,
            "Mushroom",
            Kind.Category.TERRAIN,
            "A bumper. The bee bounces off it and gains speed.",
            SpeedEffect.BOOSTS);

    @Override
    public Kind kind() {
        return Kind.MUSHROOM;
    }
}
