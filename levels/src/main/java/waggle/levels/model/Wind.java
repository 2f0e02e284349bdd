package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Pushes the bee in the direction of its angle. */
public record Wind(
        String id,
        double x,
        double y,
        @SizeKey(320) double length,
        @SizeKey(200) double width,
        double angle,

        @Key(defaultValue = "300", unit = "px/s²", help = "How hard it blows.")
        double force,

        @Nullable Sprite sprite,
        JsonExtras extras)
        implements RectangularObject {
    @Override
    public double along() {
        return length;
    }

    @Override
    public double across() {
        return width;
    }
}
