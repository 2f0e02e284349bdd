package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A decorative ellipse. */
public record Oval(
        String id,
        double x,
        double y,
        @Size(160) double width,
        @Size(100) double height,
        double angle,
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
