package waggle.levels.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A decorative closed outline. */
public record Polygon(
        String id,

        @Key(required = true, as = FieldType.POINTS, min = 3, unit = "px", help = "Its corners.")
        List<Point> points,

        @Key(since = 2, help = "Whether the line is a smooth curve through its points.")
        boolean curve,

        String fill,
        String stroke,
        double lineWidth,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements PolylineObject, Decoration {
    static final KindInfo INFO = new KindInfo(
            Polygon.class,
            "polygon",
            /* since= */ 1,
            "Polygon",
            Kind.Category.DECORATION,
            "A closed outline through points.");

    public Polygon {
        points = List.copyOf(points);
    }

    @Override
    public double reach() {
        return lineWidth / 2;
    }

    @Override
    public Kind kind() {
        return Kind.POLYGON;
    }

    @Override
    public boolean isClosed() {
        return true;
    }

    @Override
    public boolean isCurved() {
        return curve;
    }
}
