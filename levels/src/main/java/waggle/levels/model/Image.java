package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A decorative picture: its sprite, stretched over a box. */
public record Image(
        String id,
        double x,
        double y,
        @Size(128) double width,
        @Size(128) double height,
        double angle,

        @Key(or = "none", as = FieldType.COLOR, help = "The colour inside.")
        String fill,

        @Key(or = "none", as = FieldType.COLOR, help = "The colour of the outline.")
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
