package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A decorative ellipse. */
public record Oval(
        String id,
        double x,
        double y,
        @SizeKey(160) double width,
        @SizeKey(100) double height,
        double angle,
        String fill,
        String stroke,
        double lineWidth,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RectangularObject, Decoration {
    static final KindInfo INFO =
            new KindInfo(Oval.class, "oval", /* since= */ 1, "Oval", Kind.Category.DECORATION, "An ellipse.");

    @Override
    public double along() {
        return width;
    }

    @Override
    public double across() {
        return height;
    }

    @Override
    public Kind kind() {
        return Kind.OVAL;
    }
}
