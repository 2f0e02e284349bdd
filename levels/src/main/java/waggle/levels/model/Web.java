package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A spider's web, which drags and hurts. */
public record Web(
        String id,
        double x,
        double y,
        @SizeKey(60) double radius,

        @Key(defaultValue = "260", unit = "px/s²", help = "How quickly it slows the bee.")
        double drag,

        @Key(defaultValue = "30", unit = "/s", help = "The health that it takes each second.")
        double damage,

        String when,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RoundObject {
    static final KindInfo INFO = new KindInfo(
            Web.class,
            "web",
            /* since= */ 1,
            "Spider's web",
            Kind.Category.ENEMY,
            "Drags and hurts while touched.",
            SpeedEffect.SLOWS);

    @Override
    public Kind kind() {
        return Kind.WEB;
    }
}
