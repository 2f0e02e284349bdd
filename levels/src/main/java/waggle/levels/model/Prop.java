package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A small piece of scenery, in the theme's art. */
public record Prop(
        String id,
        double x,
        double y,
        @SizeKey(36) double radius,
        double angle,
        @Key(help = "What it is.") Look look,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RoundObject, Scenery {
    /** The props that a level can choose from. */
    public enum Look {
        ROCK,
        PEBBLES,
        FLAGSTONES,
        LOG,
        STUMP,
        TWIGS,
        TUFT,
        FERN,
        CLOVER,
        MOSS,
        REEDS,
        LEAVES,
        LANTERN
    }

    static final KindInfo INFO = new KindInfo(
            Prop.class,
            "prop",
            /* since= */ 2,
            "Prop",
            Kind.Category.DECORATION,
            "A rock, a log, a fern or the like, which the bee flies over.");

    @Override
    public Kind kind() {
        return Kind.PROP;
    }
}
