package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Waits at home, and chases the bee while it can see it. */
public record Hornet(
        String id,
        double x,
        double y,

        @Key(defaultValue = "260", max = 2000, unit = "px", help = "How far it sees.")
        double sight,

        @Key(defaultValue = "170", max = FormatLimits.SPEED, unit = "px/s", help = "How fast it flies.")
        double speed,

        @SizeKey(26) double radius,

        @Key(defaultValue = "120", unit = "/s", help = "The health that it takes each second.")
        double damage,

        String when,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RoundObject, Moving {
    static final KindInfo INFO = new KindInfo(
            Hornet.class,
            "hornet",
            /* since= */ 1,
            "Hornet",
            Kind.Category.ENEMY,
            "Chases the bee while it is in sight and no wall is between them, then flies home.");

    @Override
    public Kind kind() {
        return Kind.HORNET;
    }
}
