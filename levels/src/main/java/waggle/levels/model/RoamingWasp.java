package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A wasp that flies straight and bounces off the board's edges. */
public record RoamingWasp(
        String id,
        double x,
        double y,
        double angle,

        @Key(defaultValue = "90", max = FormatLimits.SPEED, unit = "px/s", help = "How fast it flies.")
        double speed,

        @SizeKey(22) double radius,

        @Key(defaultValue = "90", unit = "/s", help = "The health that it takes each second.")
        double damage,

        String when,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RoundObject, Moving {
    static final KindInfo INFO = new KindInfo(
            RoamingWasp.class,
            "wasp",
            /* since= */ 1,
            "Roaming wasp",
            Kind.Category.ENEMY,
            "Flies straight, bounces off the board's edges, and stings while touched.");

    @Override
    public Kind kind() {
        return Kind.ROAMING_WASP;
    }
}
