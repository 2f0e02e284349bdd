package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A decorative circle. */
public record Circle(
        String id,
        double x,
        double y,
        @SizeKey(50) double radius,
        String fill,
        String stroke,
        double lineWidth,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RoundObject, Decoration {
    static final KindInfo INFO =
            new KindInfo(Circle.class, "circle", /* since= */ 1, "Circle", Kind.Category.DECORATION, "A circle.");

    @Override
    public Kind kind() {
        return Kind.CIRCLE;
    }
}
