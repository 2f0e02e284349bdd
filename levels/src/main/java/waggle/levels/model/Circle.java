package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A decorative circle. */
public record Circle(
        String id,
        double x,
        double y,
        @Size(50) double radius,
        String fill,
        String stroke,
        double lineWidth,
        @Nullable Sprite sprite,
        Extras extras)
        implements Disc, Decoration {}
