package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Speeds the bee up along its own heading. */
public record SpeedStrip(
        String id,
        double x,
        double y,
        @SizeKey(160) double length,
        @SizeKey(64) double width,
        double angle,

        @Key(defaultValue = "900", unit = "px/s²", help = "How quickly it speeds the bee up.")
        double boost,

        @Key(max = 100, unit = "/s", help = "A further boost, as a multiple of the bee's own speed.")
        double gain,

        String when,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RectangularObject {
    static final KindInfo INFO = new KindInfo(
            SpeedStrip.class,
            "speedStrip",
            /* since= */ 1,
            "Speed strip",
            Kind.Category.TERRAIN,
            "Speeds the bee up along its own heading while its centre is on the strip.",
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
        return Kind.SPEED_STRIP;
    }
}
