package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A sticky puddle. */
public record Honey(
        String id,
        double x,
        double y,
        @SizeKey(70) double radius,

        @Key(defaultValue = "400", unit = "px/s²", help = "How quickly it slows the bee.")
        double drag,

        String when,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RoundObject {
    static final KindInfo INFO = new KindInfo(
            Honey.class,
            "honey",
            /* since= */ 1,
            "Honey",
            Kind.Category.TERRAIN,
            "Slows the bee while its centre is inside.",
            SpeedEffect.SLOWS);

    @Override
    public Kind kind() {
        return Kind.HONEY;
    }
}
