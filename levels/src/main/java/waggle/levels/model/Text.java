package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Decorative words, wrapped and centred in a box. */
public record Text(
        String id,
        double x,
        double y,
        @SizeKey(200) double width,
        @SizeKey(100) double height,
        double angle,
        @Key(defaultValue = "Text", help = "The words.") String text,

        @Key(defaultValue = "22", min = 2, max = 2000, unit = "px", help = "The height of the letters.")
        double size,

        @Key(defaultValue = "#4a2c12", as = FieldType.COLOR, help = "The colour inside.")
        String fill,

        @Key(defaultValue = "none", as = FieldType.COLOR, help = "The colour of the outline.")
        String stroke,

        @Key(defaultValue = "2", max = 1000, unit = "px", help = "The outline's width.")
        double lineWidth,

        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RectangularObject, Decoration {
    static final KindInfo INFO = new KindInfo(
            Text.class,
            "text",
            /* since= */ 1,
            "Text",
            Kind.Category.DECORATION,
            "Words, wrapped and centred in a box.");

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
        return Kind.TEXT;
    }
}
