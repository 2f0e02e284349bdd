package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A decorative rectangle. */
public record Box(
        String id,
        double x,
        double y,
        @Size(200) double width,
        @Size(100) double height,
        double angle,

        @Key(or = "12", max = Limits.MAX_SIDE, unit = "px", help = "The radius of its corners.")
        double corner,

        String fill,
        String stroke,
        double lineWidth,
        @Nullable Sprite sprite,
        Extras extras)
        implements Slab, Decoration {
    @Override
    public double along() {
        return width;
    }

    @Override
    public double across() {
        return height;
    }
}
