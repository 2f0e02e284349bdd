package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** Decorative words, wrapped and centred in a box. */
public record Text(
        String id,
        double x,
        double y,
        @Size(200) double width,
        @Size(100) double height,
        double angle,
        @Key(or = "Text", help = "The words.") String text,

        @Key(or = "22", min = 2, max = 2000, unit = "px", help = "The height of the letters.")
        double size,

        @Key(or = "#4a2c12", as = FieldType.COLOR, help = "The colour inside.")
        String fill,

        @Key(or = "none", as = FieldType.COLOR, help = "The colour of the outline.")
        String stroke,

        @Key(or = "2", max = 1000, unit = "px", help = "The outline's width.")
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
