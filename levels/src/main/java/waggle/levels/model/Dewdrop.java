package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A pickup that restores health once. */
public record Dewdrop(
        String id,
        double x,
        double y,
        @SizeKey(20) double radius,

        @Key(defaultValue = "40", max = 100, help = "The health that it gives back.")
        double heal,

        String when,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RoundObject {
    static final KindInfo INFO = new KindInfo(
            Dewdrop.class,
            "dewdrop",
            /* since= */ 1,
            "Dewdrop",
            Kind.Category.REWARD,
            "Heals once, at the first touch.");

    @Override
    public Kind kind() {
        return Kind.DEWDROP;
    }
}
