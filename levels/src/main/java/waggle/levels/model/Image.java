package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A decorative picture: its sprite, stretched over a box. */
public record Image(
        String id,
        double x,
        double y,
        @SizeKey(128) double width,
        @SizeKey(128) double height,
        double angle,

        @Key(since = 2, help = "Whether the picture is mirrored left to right.")
        boolean flipX,

        @Key(since = 2, help = "Whether the picture is mirrored top to bottom.")
        boolean flipY,

        @Key(defaultValue = "none", as = FieldType.COLOR, help = "The colour inside.")
        String fill,

        @Key(defaultValue = "none", as = FieldType.COLOR, help = "The colour of the outline.")
        String stroke,

        double lineWidth,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RectangularObject, Decoration {
    static final KindInfo INFO = new KindInfo(
            Image.class,
            "image",
            /* since= */ 1,
            "Image",
            Kind.Category.DECORATION,
            "Its sprite, stretched over a box.");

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
        return Kind.IMAGE;
    }
}
