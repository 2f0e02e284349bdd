package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Pushes the bee in the direction of its angle. */
public record Wind(
        String id,
        double x,
        double y,
        @Size(320) double length,
        @Size(200) double width,
        double angle,

        @Key(or = "300", unit = "px/s²", help = "How hard it blows.")
        double force,

        @Nullable Sprite sprite,
        Extras extras)
        implements Slab {
    @Override
    public double along() {
        return length;
    }

    @Override
    public double across() {
        return width;
    }
}
