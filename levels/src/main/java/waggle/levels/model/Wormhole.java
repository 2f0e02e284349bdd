package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Moves the bee to the centre of another wormhole. */
public record Wormhole(
        String id,
        double x,
        double y,
        @SizeKey(36) double radius,

        @Key(as = FieldType.LINK, help = "The id of the wormhole that it leads to. Without it, an exit only.") @Nullable
        String to,

        @Key(
                min = -FormatLimits.ANGLE,
                max = FormatLimits.ANGLE,
                unit = "°",
                help = "How far the bee turns on the way, clockwise.")
        double turn,

        String when,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RoundObject, Linked {
    static final KindInfo INFO = new KindInfo(
            Wormhole.class,
            "wormhole",
            /* since= */ 1,
            "Wormhole",
            Kind.Category.TERRAIN,
            "Moves the bee to another wormhole when its centre enters.");

    @Override
    public Kind kind() {
        return Kind.WORMHOLE;
    }
}
