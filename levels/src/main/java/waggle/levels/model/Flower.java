package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Gives points and health while touched. */
public record Flower(
        String id,
        double x,
        double y,
        @SizeKey(32) double radius,

        @Key(defaultValue = "10", unit = "points", help = "The points that it has to give.")
        double nectar,

        @Key(help = "Whether its nectar never runs out.") boolean endless,

        @Key(
                since = 2,
                cosmetic = true,
                help =
                        "Its shape and colour, and its pollen in a level with chains. Without it, the look follows from the id.")
        @Nullable
        Species species,

        String when,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RoundObject, Reward {
    /** The flowers that a level can choose from. */
    public enum Species {
        DAISY,
        POPPY,
        CORNFLOWER,
        BLOSSOM,
        CROCUS
    }

    static final KindInfo INFO = new KindInfo(
            Flower.class,
            "flower",
            /* since= */ 1,
            "Flower",
            Kind.Category.REWARD,
            "Gives 60 points and 3 health a second while touched, until its nectar is gone.");

    @Override
    public Kind kind() {
        return Kind.FLOWER;
    }

    @Override
    public double worth() {
        return endless ? Double.POSITIVE_INFINITY : nectar;
    }
}
