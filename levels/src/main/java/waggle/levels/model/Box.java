package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A decorative rectangle. */
public record Box(
        String id,
        double x,
        double y,
        @SizeKey(200) double width,
        @SizeKey(100) double height,
        double angle,

        @Key(defaultValue = "12", max = FormatLimits.MAX_SIDE, unit = "px", help = "The radius of its corners.")
        double corner,

        String fill,
        String stroke,
        double lineWidth,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RectangularObject, Decoration {
    static final KindInfo INFO =
            new KindInfo(Box.class, "box", /* since= */ 1, "Box", Kind.Category.DECORATION, "A rectangle.");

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
        return Kind.BOX;
    }
}
