package waggle.levels.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mown or trodden path on the ground. */
public record Track(
        String id,

        @Key(required = true, as = FieldType.POINTS, min = 1, unit = "px", help = "The points that it runs through.")
        List<Point> points,

        @Key(
                defaultValue = "90",
                min = FormatLimits.MIN_RADIUS,
                max = FormatLimits.MAX_SIDE,
                unit = "px",
                help = "Its width from edge to edge.")
        double width,

        @Key(defaultValue = "true", help = "Whether the line is a smooth curve through its points.")
        boolean curve,

        @Key(help = "Whether the last point joins the first.")
        boolean closed,

        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements PolylineObject, Scenery {
    static final KindInfo INFO = new KindInfo(
            Track.class,
            "track",
            /* since= */ 2,
            "Track",
            Kind.Category.DECORATION,
            "A trodden way, in the theme's colours.");

    public Track {
        points = List.copyOf(points);
    }

    @Override
    public double reach() {
        return width / 2;
    }

    @Override
    public Kind kind() {
        return Kind.TRACK;
    }

    @Override
    public boolean isClosed() {
        return closed;
    }

    @Override
    public boolean isCurved() {
        return curve;
    }
}
