package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Pulls the bee towards its eye. */
public record Whirlwind(
        String id,
        double x,
        double y,
        @SizeKey(160) double radius,

        @Key(defaultValue = "600", unit = "px/s²", help = "How hard it pulls. The pull fades over the inner half.")
        double pull,

        String when,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RoundObject {
    static final KindInfo INFO = new KindInfo(
            Whirlwind.class,
            "whirlwind",
            /* since= */ 1,
            "Whirlwind",
            Kind.Category.TERRAIN,
            "Pulls the bee towards its eye while the bee's centre is inside.",
            SpeedEffect.SLOWS);

    @Override
    public Kind kind() {
        return Kind.WHIRLWIND;
    }
}
